package dev.catchment.apps.blame;

import static dev.catchment.servers.Capability.JSON_B;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.catchment.servers.Needs;
import jakarta.enterprise.context.RequestScoped;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** A value of each type, in a body for both readers and in parameters. */
@Path("trips")
@RequestScoped
@Consumes("application/json")
public class Trips {
  /** Not in the order of the alphabet. */
  public enum Seat {
    WINDOW,
    @JsonProperty("by-the-aisle")
    AISLE
  }

  public enum Meal {
    VEGAN("v"),
    FISH("f");

    private final String letter;

    Meal(String letter) {
      this.letter = letter;
    }

    @JsonValue
    public String letter() {
      return letter;
    }

    @JsonCreator
    public static Meal fromString(String text) {
      return Stream.of(values())
          .filter(meal -> meal.letter.equals(text))
          .findFirst()
          .orElseThrow(IllegalArgumentException::new);
    }
  }

  public record Leg(int minutes) {}

  /** Its text is a number behind a letter. */
  public static class Ticket {
    public Ticket(String text) {
      if (Long.parseLong(text.substring(1)) < 0) {
        throw new IllegalArgumentException();
      }
    }
  }

  public static class Trip {
    public int seats;
    public Long miles;
    public short floor;
    public BigInteger stars;
    public BigDecimal price;
    public double weight;
    public boolean paid;
    public String name;
    public UUID id;
    public Seat seat;
    public Meal meal;
    public Date booked;

    @JsonbDateFormat("dd.MM.yyyy HH:mm")
    @JsonFormat(pattern = "dd.MM.yyyy HH:mm")
    public Date leaves;

    public List<Integer> stops;
    public int[] gates;
    public List<String> notes;
    public Set<UUID> friends;
    public List<List<Seat>> rows;
    public Map<String, Leg> legs;
    public Map<Integer, String> byNumber;
    public Leg first;
    public URI link;

    public void setPets(int pets) {
      if (pets < 0) {
        throw new IllegalArgumentException();
      }
    }
  }

  public static class Times {
    public LocalDate day;
    public List<LocalDate> days;
    public LocalTime time;
    public LocalDateTime local;
    public OffsetDateTime offset;
    public Instant instant;
    public Duration lasts;

    @JsonbDateFormat("dd/MM/yyyy")
    @JsonFormat(pattern = "dd/MM/yyyy")
    public LocalDate printed;
  }

  public static class Strict {
    public int seats;
    public LocalDate day;
  }

  @Provider
  @Needs(JSON_B)
  public static class Configured implements ContextResolver<Jsonb> {
    private final Jsonb strict =
        JsonbBuilder.create(
            new JsonbConfig()
                .setProperty("jsonb.fail-on-unknown-properties", true)
                .withDateFormat("yyyy/MM/dd", Locale.ROOT));
    private final Jsonb plain = JsonbBuilder.create();

    @Override
    public Jsonb getContext(Class<?> type) {
      return type == Strict.class ? strict : plain;
    }
  }

  @Provider
  public static class Dates implements ParamConverterProvider {
    @Override
    public <T> ParamConverter<T> getConverter(
        Class<T> type, Type generic, Annotation[] annotations) {
      return type != LocalDate.class && type != LocalTime.class
          ? null
          : new ParamConverter<>() {
            @Override
            public T fromString(String text) {
              if (text == null) {
                return null;
              }
              return type.cast(
                  type == LocalDate.class
                      ? LocalDate.parse(text)
                      : LocalTime.parse(text, DateTimeFormatter.ofPattern("HH'h'mm")));
            }

            @Override
            public String toString(T value) {
              return value.toString();
            }
          };
    }
  }

  public static class Page {
    @QueryParam("page")
    int page;
  }

  @POST
  public void add(Trip trip) {}

  @POST
  @Path("times")
  public void times(Times times) {}

  @POST
  @Path("strict")
  public void strict(Strict strict) {}

  @POST
  @Path("list")
  public void list(List<Integer> stops) {}

  @POST
  @Path("find/{path}")
  @Consumes("application/x-www-form-urlencoded")
  public void find(
      @PathParam("path") int path,
      @MatrixParam("matrix") int matrix,
      @HeaderParam("header") int header,
      @CookieParam("cookie") int cookie,
      @FormParam("form") int form,
      @QueryParam("int") int number,
      @QueryParam("long") Long miles,
      @QueryParam("short") short floor,
      @QueryParam("double") double weight,
      @QueryParam("price") BigDecimal price,
      @QueryParam("id") UUID id,
      @QueryParam("seat") Seat seat,
      @QueryParam("meal") Meal meal,
      @QueryParam("day") LocalDate day,
      @QueryParam("time") LocalTime time,
      @QueryParam("ticket") Ticket ticket,
      @QueryParam("stops") List<Integer> stops,
      @BeanParam Page page) {}

  @Path("of/{owner}")
  public Trips of(@PathParam("owner") UUID owner) {
    return this;
  }
}
