package dev.catchment.hosts.shop;

import dev.catchment.Abort;
import dev.catchment.Problem;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.NoSuchElementException;
import java.util.Properties;

@Path("failures")
public class Failures {
  public static class SoldOut extends RuntimeException {}

  public record Stock(String sku, LocalDate back, String note) {}

  /** These are in a class of their own, so that the resource loads without the jar. */
  private static final class WithTheJar {
    static RuntimeException abort() {
      return new Abort(401, "Invalid credentials");
    }

    static Response problem(Object member) {
      return Problem.of(409).with("stock", member).toResponse();
    }
  }

  @GET
  @Path("crash")
  public String crash() {
    throw new IllegalStateException("The secret price list is empty");
  }

  @GET
  @Path("abort")
  public String abort() {
    throw WithTheJar.abort();
  }

  @GET
  @Path("member")
  public Response member() {
    return WithTheJar.problem(new Stock("A-1", LocalDate.of(2030, 1, 2), null));
  }

  @GET
  @Path("exception-in-member")
  public Response exceptionInMember() {
    return WithTheJar.problem(new Cause(new IllegalStateException("secret")));
  }

  public record Cause(Exception cause) {}

  @GET
  @Path("duplicate")
  public void duplicate() throws SQLException {
    try (Connection connection = new org.h2.Driver().connect("jdbc:h2:mem:", new Properties());
        Statement sql = connection.createStatement()) {
      sql.execute("create table customer (email varchar unique)");
      sql.execute("insert into customer values ('secret'), ('secret')");
    }
  }

  @GET
  @Path("async")
  public void async(@Suspended AsyncResponse response) {
    new Thread(() -> response.resume(new IllegalStateException("The secret is late"))).start();
  }

  @GET
  @Path("sold-out")
  public String soldOut() {
    throw new SoldOut();
  }

  @GET
  @Path("missing")
  public String missing() {
    throw new NoSuchElementException();
  }

  /** The page for a 409. */
  @GET
  @Path("page")
  @Produces(MediaType.TEXT_HTML)
  public String page() {
    return "<!doctype html><title>Conflict</title>";
  }

  /** Each host's own settings file makes this a 501. */
  @GET
  @Path("unsupported")
  public String unsupported() {
    throw new UnsupportedOperationException();
  }
}
