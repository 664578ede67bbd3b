package dev.catchment.apps.twin;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Form;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** An ordinary API without a bug, which takes input of many types in every place. */
@Path("shipments")
@Produces("text/plain")
public class Shipments {
  public static class Parcel {
    @NotBlank public String sku;

    @Min(1)
    public int count;

    public double weight;
  }

  @XmlRootElement
  public static class Shipment {
    @NotNull public UUID id;
    public TimeUnit unit;
    public BigDecimal price;
    public Long number;
    public short floor;
    public boolean express;
    public char grade;
    public URI tracking;
    public int[] sizes;
    public Set<@Size(max = 3) String> tags;
    public SortedSet<String> zones;
    public Map<String, @Valid Parcel> named;
    public Map<Integer, String> numbered;
    public List<@NotNull @Valid Parcel> parcels;
    @Valid public Shipment next;
    public Object note;

    private String label;

    /** As Lombok writes it for a member with its {@code NonNull}. */
    public void setLabel(String label) {
      if (label == null) {
        throw new NullPointerException("label is marked non-null but is null");
      }
      this.label = label;
    }

    public String getLabel() {
      return label;
    }

    public void setCountry(String country) {
      if (country == null || country.length() != 2) {
        throw new IllegalArgumentException("Not a country");
      }
    }
  }

  public record Day(LocalDate date) {
    public static Day valueOf(String text) {
      return new Day(LocalDate.parse(text));
    }
  }

  public static class Paging {
    @QueryParam("size")
    @DefaultValue("10")
    @Max(100)
    int size;

    @QueryParam("from")
    Day from;

    @HeaderParam("X-Offset")
    Long offset;
  }

  public static class Stop {
    @GET
    @Produces("text/plain")
    public String get(@QueryParam("n") int n) {
      return "stop";
    }
  }

  @POST
  @Consumes({"application/json", "application/xml"})
  public String add(@NotNull @Valid Shipment shipment) {
    return "added";
  }

  @POST
  @Path("parcels")
  @Consumes("application/json")
  public String addAll(@NotNull List<@Valid Parcel> parcels) {
    return "added";
  }

  @GET
  @Path("{id}")
  public String find(
      @PathParam("id") long id,
      @MatrixParam("version") int version,
      @QueryParam("unit") TimeUnit unit,
      @QueryParam("key") UUID key,
      @QueryParam("price") BigDecimal price,
      @QueryParam("grade") char grade,
      @QueryParam("days") List<Day> days,
      @HeaderParam("X-Limit") @Min(0) int limit,
      @CookieParam("visit") int visit,
      @Valid @BeanParam Paging paging) {
    return "found";
  }

  @Path("stops/{stop}")
  public Stop stop(@PathParam("stop") int stop) {
    return new Stop();
  }

  @PUT
  @Path("version")
  public Response replace(@Context Request request) {
    Response.ResponseBuilder refusal =
        request.evaluatePreconditions(Date.from(Instant.EPOCH), new EntityTag("v6"));
    return (refusal == null ? Response.ok("replaced") : refusal).build();
  }

  @GET
  @Path("headers")
  public String headers(@Context HttpHeaders headers) {
    headers.getAcceptableLanguages();
    headers.getAcceptableMediaTypes();
    headers.getCookies();
    headers.getDate();
    headers.getLanguage();
    headers.getMediaType();
    return "parsed";
  }

  @POST
  @Path("fields")
  @Consumes("application/x-www-form-urlencoded")
  public String fields(@FormParam("count") @Min(1) int count, @FormParam("day") Day day) {
    return "read";
  }

  @POST
  @Path("form")
  @Consumes("application/x-www-form-urlencoded")
  public String form(Form form) {
    return "read";
  }
}
