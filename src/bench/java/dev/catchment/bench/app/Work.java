package dev.catchment.bench.app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;

/** The same resource in every variant. */
@Path("")
@ApplicationScoped
@Produces("application/json")
public class Work {
  public record Item(int id, String name) {}

  /** As cheap as a request can be, so that no serializer hides what the jar adds. */
  @GET
  @Path("ok")
  public String ok() {
    return "{}";
  }

  @POST
  @Path("ok")
  @Consumes("application/json")
  public Item echo(Item item) {
    return item;
  }

  @GET
  @Path("404")
  public Item notFound() {
    throw new NotFoundException();
  }

  @GET
  @Path("500")
  public Item bug() {
    throw new IllegalStateException("The price list is empty");
  }

  @GET
  @Path("unique/{number}")
  public Item unique(@PathParam("number") long number) {
    throw number % 2 == 0
        ? new IllegalStateException("Failure " + number)
        : new NotFoundException("No item " + number);
  }
}
