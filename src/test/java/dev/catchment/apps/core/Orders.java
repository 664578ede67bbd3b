package dev.catchment.apps.core;

import static dev.catchment.servers.Capability.JSON_B;

import dev.catchment.Abort;
import dev.catchment.apps.common.Lookup;
import dev.catchment.servers.Needs;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.ValidationException;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.StringReader;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Takes input of every kind. */
@Path("orders")
@RequestScoped
public class Orders implements Searchable {
  public enum Colour {
    RED
  }

  public record Item(@NotBlank @JsonbProperty("item_name") String name, @Min(1) int quantity) {}

  public static class Address {
    @NotNull public String postCode = "1";
    public int floor;
  }

  public static class Order {
    @JsonbProperty("a/b~c d")
    @Size(max = 2)
    public String odd;

    @Size(max = 2, message = "{shop.short}")
    public String note;

    @DecimalMin("1")
    public BigDecimal price;

    public List<@Valid Item> items;
    public Map<String, @Valid Item> byKey;
    public List<@NotBlank String> tags;
    public Set<@Valid Item> unordered;
    @Valid public Address homeAddress;
    public int count;
    public LocalDate due;
    public Colour colour;

    public void setVoucher(String voucher) {
      throw new Abort(422, "Unknown voucher");
    }
  }

  @Provider
  @Needs(JSON_B)
  public static class SnakeCase implements ContextResolver<Jsonb> {
    private final Jsonb jsonb =
        JsonbBuilder.create(
            new JsonbConfig()
                .withPropertyNamingStrategy(PropertyNamingStrategy.LOWER_CASE_WITH_UNDERSCORES));

    @Override
    public Jsonb getContext(Class<?> type) {
      return jsonb;
    }
  }

  public static class Paging {
    @QueryParam("page-size")
    @Max(9)
    int size;

    @HeaderParam("X-Limit")
    @Max(9)
    int limit;
  }

  public static class Unbuildable {
    public String name;

    Unbuildable(String name) {
      this.name = name;
    }
  }

  @XmlRootElement
  public static class Note {
    public String text;
  }

  @Constraint(validatedBy = Failing.class)
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Checked {
    String message() default "no";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  /** Throws, or else puts the client's text into its message template. */
  public static class Failing implements ConstraintValidator<Checked, String> {
    @Override
    public boolean isValid(String value, ConstraintValidatorContext context) {
      if (value == null) {
        throw new IllegalStateException("secret validator");
      }
      context.disableDefaultConstraintViolation();
      context.buildConstraintViolationWithTemplate(value + " is unknown").addConstraintViolation();
      return false;
    }
  }

  @ApplicationScoped
  public static class Service {
    public void place(@Valid Order order) {}

    public void reserve(@Min(1) int quantity) {}
  }

  @POST
  @Consumes("application/json")
  public String place(@Valid @NotNull Order order) {
    return "placed";
  }

  @POST
  @Path("list")
  @Consumes("application/json")
  public void list(List<@Valid Item> items) {}

  @POST
  @Path("by-hand")
  public void byHand(Order order) {
    throw new ConstraintViolationException(Lookup.validator().validate(order));
  }

  @POST
  @Path("by-service")
  public void byService(Order order) {
    Lookup.bean(Service.class).place(order);
  }

  @POST
  @Path("xml")
  @Consumes("application/xml")
  public void xml(Note note) {}

  @POST
  @Path("unbuildable")
  public void unbuildable(Unbuildable body) {}

  @POST
  @Path("parameters/{id}")
  @Consumes("application/x-www-form-urlencoded")
  public void parameters(
      @PathParam("id") @Max(9) int a,
      @QueryParam("q") @Max(9) int b,
      @MatrixParam("m") @Max(9) int c,
      @HeaderParam("X-H") @Max(9) int d,
      @CookieParam("c") @Max(9) int e,
      @FormParam("f") @Max(9) int f,
      @QueryParam("colour") Colour colour,
      @QueryParam("uuid") UUID uuid) {}

  @GET
  @Path("paged")
  public void paged(@BeanParam @Valid Paging paging) {}

  @Override
  public void search(int size) {}

  @GET
  @Path("result")
  @Size(max = 1)
  public String result() {
    return "secret";
  }

  @GET
  @Path("validator")
  public void validator(@QueryParam("v") @Checked String value) {}

  @GET
  @Path("inner")
  public void inner() {
    Lookup.bean(Service.class).reserve(0);
  }

  @GET
  @Path("plain")
  public void plain() {
    throw new ValidationException("secret");
  }

  @Path("orders/json-p")
  @Needs(JSON_B)
  public static class WithJsonP {
    @POST
    public void take(JsonObject object) {}

    @GET
    public JsonValue ownParse() {
      return Json.createReader(new StringReader("{secret")).read();
    }
  }
}
