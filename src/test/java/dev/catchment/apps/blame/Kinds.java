package dev.catchment.apps.blame;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.servlet.ServletException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bodies and headers of the less usual kinds, and bugs that could pass for bad input. */
@Path("kinds")
@RequestScoped
public class Kinds {
  public static class Nested {
    public Object any;
    public Nested next;
  }

  @POST
  @Path("nested")
  public void nested(Nested body) {}

  @JsonbTypeInfo(key = "kind", value = @JsonbSubtype(alias = "cat", type = Cat.class))
  public interface Pet {}

  public static class Cat implements Pet {
    public Bodies.Abstract toy;
  }

  @JsonbTypeInfo(key = "kind", value = @JsonbSubtype(alias = "oak", type = Oak.class))
  public abstract static class Tree {}

  public static class Oak extends Tree {}

  @JsonbTypeInfo(key = "kind")
  public interface Ghost {}

  public static class Garden {
    public List<Pet> pets;
    public Tree tree;
    public Ghost ghost;
  }

  @POST
  @Path("pet")
  public void pet(Pet body) {}

  @POST
  @Path("garden")
  public void garden(Garden body) {}

  @POST
  @Path("object")
  public void object(JsonObject body) {}

  @POST
  @Path("array")
  public void array(JsonArray body) {}

  public static class Position {
    @Size(max = 3)
    public String zone;
  }

  public static class Address {
    @Size(max = 3)
    public String city;

    @Valid
    @JsonUnwrapped(prefix = "geo_")
    public Position position;
  }

  public static class Person {
    @Valid @JsonUnwrapped public Address address;

    @Valid
    @JsonUnwrapped(prefix = "work_", suffix = "_2")
    public Address work;

    @Valid
    @JsonUnwrapped(enabled = false)
    public Address home;
  }

  @POST
  @Path("person")
  public void person(@Valid Person body) {}

  public static class Labels {
    @JsonAnySetter public Map<String, @Size(max = 3) String> others = new HashMap<>();
  }

  @POST
  @Path("labels")
  public void labels(@Valid Labels body) {}

  @POST
  @Path("form")
  @Consumes("application/x-www-form-urlencoded")
  public void form(Form body) {}

  @POST
  @Path("form-map")
  @Consumes("application/x-www-form-urlencoded")
  public void formMap(MultivaluedMap<String, String> body) {}

  @POST
  @Path("form-field")
  @Consumes("application/x-www-form-urlencoded")
  public void formField(@FormParam("text") String text) {}

  @GET
  @Path("conditional")
  public Response conditional(@Context Request request) {
    Response.ResponseBuilder unchanged = request.evaluatePreconditions(Date.from(Instant.EPOCH));
    return unchanged == null ? Response.noContent().build() : unchanged.build();
  }

  @GET
  @Path("dated")
  public void dated(@Context HttpHeaders headers) {
    headers.getDate();
  }

  @GET
  @Path("own-date")
  public Response ownDate() {
    return Response.ok("" + Response.ok().header("Date", "never").build().getDate()).build();
  }

  public static class Stock {
    @Max(9)
    public int count;

    public List<Integer> sizes;
  }

  @GET
  @Path("stock")
  @Produces("application/json")
  public Stock stock() {
    return new Stock();
  }

  @PATCH
  @Path("stock")
  @Consumes({"application/merge-patch+json", "application/json-patch+json"})
  public void patch(@Valid Stock body) {}

  private static String missing() {
    return System.getProperty("no.such.property");
  }

  @POST
  @Path("bug")
  public String bug() {
    return missing().strip();
  }

  @POST
  @Path("bug-with-text")
  public String bugWithText(String body) {
    return missing().strip();
  }

  @GET
  @Path("echo/{type}")
  public void echo(@PathParam("type") String type, @QueryParam("text") String text)
      throws Exception {
    throw switch (type) {
      case "servlet" -> new ServletException(text);
      case "web" -> new WebApplicationException(text, 500);
      default -> new IllegalStateException(text);
    };
  }

  public static class Echoed {
    public void setText(String text) {
      throw new IllegalArgumentException(text);
    }
  }

  @POST
  @Path("echo")
  public void echoed(Echoed body) {}
}
