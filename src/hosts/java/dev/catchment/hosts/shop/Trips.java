package dev.catchment.hosts.shop;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A body with the kinds of member that Jackson 2 and Jackson 3 have to explain alike. */
@Path("trips")
public class Trips {
  public enum Seat {
    AISLE,
    @JsonProperty("by-window")
    WINDOW
  }

  public enum Meal {
    FISH;

    @JsonCreator
    static Meal of(String name) {
      return valueOf(name);
    }
  }

  public record Stop(@JsonProperty("city_name") @NotBlank String city, int nights) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public static class Point {
    public int x;
  }

  @com.fasterxml.jackson.databind.annotation.JsonNaming(
      com.fasterxml.jackson.databind.PropertyNamingStrategies.KebabCaseStrategy.class)
  @tools.jackson.databind.annotation.JsonNaming(
      tools.jackson.databind.PropertyNamingStrategies.KebabCaseStrategy.class)
  public static class Leader {
    @NotBlank public String firstName;
  }

  public static class Contact {
    @Size(max = 5)
    public String phone;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Card.class, name = "card"))
  public interface Payment {}

  public static class Card implements Payment {
    public int cvc;
  }

  /** No reader can make one. */
  public interface Guide {}

  public static class Trip {
    @JsonProperty("party_size")
    @Max(9)
    public int partySize;

    public boolean insured;
    public UUID id;
    public Seat seat;
    public Meal meal;
    public LocalDate start;

    @JsonFormat(pattern = "dd.MM.yyyy")
    public LocalDate end;

    public Date booked;
    public List<@Valid Stop> stops;
    public List<String> tags;
    public int[] rooms;
    public Map<Integer, Integer> prices;
    public Point meeting;
    public Payment payment;
    public Guide guide;
    @Valid public Leader leader;

    @JsonUnwrapped(prefix = "contact_")
    @Valid
    public Contact contact;

    public void setCoupon(String coupon) {
      throw new IllegalArgumentException("No coupon " + coupon);
    }

    public void setAgent(String agent) {
      throw new IllegalStateException("The list of agents is not loaded");
    }

    public void setVoucher(String voucher) {
      throw new ClientErrorException(410);
    }
  }

  public static class Unwritable {
    public String getPrice() {
      throw new IllegalStateException("The secret price is unknown");
    }
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  public void book(@Valid Trip trip) {}

  @GET
  @Produces(MediaType.APPLICATION_JSON)
  public Unwritable unwritable() {
    return new Unwritable();
  }
}
