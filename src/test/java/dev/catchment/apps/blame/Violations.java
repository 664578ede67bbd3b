package dev.catchment.apps.blame;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.catchment.apps.common.Lookup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.bind.adapter.JsonbAdapter;
import jakarta.json.bind.annotation.JsonbCreator;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.json.bind.annotation.JsonbTypeAdapter;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Each place where a violation is found, on what the client sent and on what it did not. */
@Path("violations")
@RequestScoped
public class Violations {
  public static class Address {
    @JsonbProperty("post_code")
    @JsonProperty("post_code")
    @Size(max = 5, message = "${validatedValue} is too long")
    public String postCode;

    public int floor;
  }

  public static class Person {
    @Size(max = 3)
    public String password;

    public Address address;
    public Map<String, Address> others;
    public List<String> tags;
  }

  public static class Batch {
    public List<@Valid Address> addresses;
  }

  public static class Named {
    @NotBlank private final String given;
    @NotBlank private final String lastName;

    @JsonbCreator
    @JsonCreator
    public Named(
        @JsonbProperty("last_name") @JsonProperty("last_name") String family,
        @JsonbProperty("first_name") @JsonProperty("first_name") String first) {
      given = first;
      lastName = family;
    }

    public String getGiven() {
      return given;
    }

    public String getLastName() {
      return lastName;
    }
  }

  public static class Envelope<T> {
    @Valid public T data;
  }

  public static class Street {
    @JsonbProperty("to_house")
    @JsonProperty("to_house")
    @Valid
    public Address house;
  }

  public static class Owned {
    public String name;
    @JsonbTransient @JsonIgnore @NotNull public String owner;
  }

  public static class Stamped {
    public String name;

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    @NotNull
    private String stamp;

    public String getStamp() {
      return stamp;
    }
  }

  public static class Range {
    public int from;
    public int to;

    @JsonbTransient
    @JsonIgnore
    @AssertTrue
    public boolean isOrdered() {
      return from <= to;
    }
  }

  public static class Paging {
    @QueryParam("page-size")
    @Max(9)
    int size;
  }

  public static class Lower implements JsonbAdapter<TimeUnit, String> {
    @Override
    public String adaptToJson(TimeUnit unit) {
      return unit.name();
    }

    @Override
    public TimeUnit adaptFromJson(String name) {
      return TimeUnit.valueOf(name.toUpperCase(Locale.ROOT));
    }
  }

  public static class Appointment {
    @JsonbTypeAdapter(Lower.class)
    public TimeUnit unit;

    public LocalDate when;
  }

  @ApplicationScoped
  public static class Service {
    public void ship(@Valid Address address) {}

    public void tag(List<@NotBlank String> tags) {}

    public void register(@Size(max = 3) String password) {}

    public void page(@Valid Paging paging) {}
  }

  public static class Item {
    @GET
    public String get() {
      return "item";
    }
  }

  private void check(Object bean) {
    Set<ConstraintViolation<Object>> violations = Lookup.validator().validate(bean);
    if (!violations.isEmpty()) {
      throw new ConstraintViolationException(violations);
    }
  }

  @POST
  @Path("body")
  public void body(@Valid Person person) {}

  @POST
  @Path("member")
  public void member(Person person) {
    Lookup.bean(Service.class).ship(person.address);
  }

  @POST
  @Path("map")
  public void map(Person person) {
    person.others.values().forEach(Lookup.bean(Service.class)::ship);
  }

  @POST
  @Path("tags")
  public void tags(Person person) {
    Lookup.bean(Service.class).tag(person.tags);
  }

  @POST
  @Path("each")
  public void each(List<Address> addresses) {
    addresses.forEach(this::check);
  }

  @POST
  @Path("copy")
  public void copy(Person person) {
    Person copy = new Person();
    copy.password = person.password;
    check(copy);
  }

  /** As {@code merge} does, it validates a copy of the whole body. */
  @POST
  @Path("merged")
  public void merged(Batch batch) {
    Batch copy = new Batch();
    copy.addresses = batch.addresses.stream().map(Violations::copyOf).toList();
    check(copy);
  }

  @POST
  @Path("copies")
  public void copies(Batch batch) {
    Validator validator = Lookup.validator();
    Set<ConstraintViolation<?>> violations = new HashSet<>();
    batch.addresses.forEach(address -> violations.addAll(validator.validate(copyOf(address))));
    throw new ConstraintViolationException(violations);
  }

  @POST
  @Path("last")
  public void last(Batch batch) {
    check(batch.addresses.get(batch.addresses.size() - 1));
  }

  private static Address copyOf(Address address) {
    Address copy = new Address();
    copy.postCode = address.postCode;
    copy.floor = address.floor;
    return copy;
  }

  @POST
  @Path("stored")
  public void stored(Person person) {
    Address stored = new Address();
    stored.postCode = "from the database";
    Lookup.bean(Service.class).ship(stored);
  }

  @POST
  @Path("argument")
  public void argument(Person person) {
    Lookup.bean(Service.class).register(person.password);
  }

  @POST
  @Path("derived-argument")
  public void derivedArgument(Person person) {
    Lookup.bean(Service.class).register(person.password + "!");
  }

  @POST
  @Path("built")
  public void built(Person person) {
    Address built = new Address();
    built.postCode = person.password;
    try {
      check(built);
    } catch (ConstraintViolationException e) {
      IllegalStateException outer = new IllegalStateException("Cannot ship: " + e.getMessage());
      outer.addSuppressed(new RuntimeException(e));
      throw outer;
    }
  }

  @POST
  @Path("own-parse")
  public long ownParse(Person person) {
    return Long.parseLong(person.password);
  }

  @POST
  @Path("result")
  @Size(max = 3)
  public String result(Person person) {
    return person.password;
  }

  @POST
  @Path("creator")
  public void creator(@Valid Named named) {}

  @POST
  @Path("envelope")
  public void envelope(@Valid Envelope<Street> envelope) {}

  @POST
  @Path("appointment")
  public void appointment(Appointment appointment) {}

  @POST
  @Path("transient")
  public void owned(@Valid Owned owned) {}

  @POST
  @Path("read-only")
  public void stamped(@Valid Stamped stamped) {}

  @POST
  @Path("derived")
  public void derived(@Valid Range range) {}

  @GET
  @Path("paging")
  public void paging(@BeanParam Paging paging) {
    Lookup.bean(Service.class).page(paging);
  }

  @GET
  @Path("users/{name}")
  public void user(
      @PathParam("name") @Size(max = 3) String name, @QueryParam("q") @Size(max = 3) String q) {}

  @Path("items/{id}")
  public Item item(@PathParam("id") @Min(1) int id) {
    return new Item();
  }
}
