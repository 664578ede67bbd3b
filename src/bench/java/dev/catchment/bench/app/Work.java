package dev.catchment.bench.app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;

/** The same resource in every variant. */
@Path("")
@ApplicationScoped
@Produces("application/json")
public class Work {
  public static final String NAME = "A rain barrel of two hundred litres, green";

  /**
   * A time in epoch milliseconds: it fits a {@code long}, and would be wrapped in an {@code int}.
   */
  public static final String LONG_ID = "1798160000000";

  public record Item(long id, String name) {}

  public record Line(long id, int quantity, String name) {}

  public static class Order {
    @NotBlank public String name;
    @NotBlank public String street;
    @NotBlank public String town;
    @NotNull public String country;
    @NotNull public String phone;
    @Email public String email = "nobody";

    @Size(min = 5)
    public String postcode = "1";

    @Min(1)
    public int quantity;

    @Positive public int price;
    @AssertTrue public boolean agreed;
  }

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

  /** Whether a message may be sent depends on who has thrown it, which takes the stack. */
  @GET
  @Path("404m")
  public Item notFoundWithMessage() {
    throw new NotFoundException("No such item");
  }

  /**
   * A message that is no literal may quote the input, so the stack is also searched for a reader.
   */
  @GET
  @Path("500m")
  public Item bugWithValue() {
    throw new IllegalStateException("The price list has " + NAME.length() + " gaps");
  }

  @GET
  @Path("500")
  public Item bug() {
    throw new IllegalStateException("The price list is empty");
  }

  @POST
  @Path("400")
  @Consumes("application/json")
  public Order invalid(@Valid Order order) {
    return order;
  }

  /** As a driver and JPA throw it. A real database's time would hide the mappers'. */
  @GET
  @Path("409")
  public Item duplicate() {
    throw new PersistenceException(
        "The insert failed",
        new SQLException(
            "ERROR: duplicate key value violates unique constraint \"item_name_key\"", "23505"));
  }

  /** The same with a body to point into, and H2's message. */
  @POST
  @Path("409")
  @Consumes("application/json")
  public Item duplicateOf(Item item) {
    String message =
        "Unique index or primary key violation: \"PUBLIC.K ON PUBLIC.ITEM(NAME NULLS FIRST) VALUES ( /* 1 */ 'Rain barrel' )\"";
    throw new PersistenceException("The insert failed", new SQLException(message, "23505", 23505));
  }

  @POST
  @Path("items")
  @Consumes("application/json")
  public String count(List<Item> items) {
    return String.valueOf(items.size());
  }

  @POST
  @Path("lines")
  @Consumes("application/json")
  public String countLines(List<Line> lines) {
    return String.valueOf(lines.size());
  }

  @GET
  @Path("items/{count}")
  public List<Item> items(@PathParam("count") int count) {
    return Collections.nCopies(count, new Item(100_000, NAME));
  }

  @GET
  @Path("unique/{number}")
  public Item unique(@PathParam("number") long number) {
    throw number % 2 == 0
        ? new IllegalStateException("Failure " + number)
        : new NotFoundException("No item " + number);
  }
}
