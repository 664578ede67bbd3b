package dev.catchment.apps.oncall;

import dev.catchment.Abort;
import dev.catchment.Problem;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.sql.SQLException;

/** Fails on each kind of route. */
@Path("/orders/")
@RequestScoped
public class Orders {
  @Provider
  public static class Refusing implements ContainerRequestFilter {
    @Override
    public void filter(ContainerRequestContext request) {
      if (request.getHeaderString("X-Refuse") != null) {
        throw new Abort(403);
      }
    }
  }

  /** Its own path is not used behind a locator. */
  @Path("unused")
  public static class Lines {
    @GET
    @Path("{line}")
    public void line() {
      throw new IllegalStateException();
    }

    @Path("{line}/parts")
    public Object parts() {
      return new Lines();
    }
  }

  @GET
  public Response all() {
    return Problem.of(503).toResponse();
  }

  @GET
  @Path("{id: \\d{1,9}}")
  public void one(@PathParam("id") int id) {
    if (id == 1) {
      throw new IllegalStateException("on one line");
    } else if (id == 2) {
      throw new UnsupportedOperationException();
    }
    throw new IllegalStateException("No order " + id);
  }

  @GET
  @Path("{id}/later")
  public void later(@Suspended AsyncResponse response) {
    new Thread(() -> response.resume(new IllegalStateException())).start();
  }

  @GET
  @Path("busy")
  public void busy() {
    throw new Abort(503).header("Retry-After", "30");
  }

  @POST
  @Path("import")
  public void load(String quantity) {
    throw new IllegalStateException(
        "Import failed", new SQLException("invalid input: " + quantity, "XX000"));
  }

  @Path("{id}/lines")
  public Lines lines() {
    return new Lines();
  }

  @Path("{id}/{other}")
  public Object other() {
    return new Lines();
  }
}
