package dev.catchment.apps.declared;

import dev.catchment.Abort;
import dev.catchment.apps.declared.Errors.BankClosed;
import dev.catchment.apps.declared.Errors.BrokenMembers;
import dev.catchment.apps.declared.Errors.Locked;
import dev.catchment.apps.declared.Errors.LockedForGood;
import dev.catchment.apps.declared.Errors.OverQuota;
import dev.catchment.demo.shop.CardExpired;
import dev.catchment.demo.shop.InsufficientFunds;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.LocalDate;

@Path("accounts/{id: \\d+}")
@Produces("text/plain")
public class Accounts {

  public static class Card {
    @GET
    @Path("limit")
    public String limit() throws CardExpired {
      throw new CardExpired(LocalDate.of(2024, 5, 31));
    }
  }

  @GET
  @Path("pay")
  @Produces({"application/json", "application/problem+xml", "text/html", "text/plain"})
  public String pay(
      @PathParam("id") int id, @QueryParam("fail") String fail, @QueryParam("price") int price)
      throws InsufficientFunds, CardExpired, OverQuota, Locked, BankClosed, IllegalStateException {
    return switch (price > 30 ? "funds" : String.valueOf(fail)) {
      case "funds" -> throw new InsufficientFunds(new BigDecimal("30.50"), 50);
      case "card" -> throw new CardExpired(LocalDate.of(2024, 5, 31));
      case "quota" -> throw new OverQuota();
      case "locked" -> throw new Locked();
      case "for-good" -> throw new LockedForGood();
      case "closed" -> throw new BankClosed();
      case "broken" -> throw new BrokenMembers();
      case "duplicate" -> throw new RuntimeException(new SQLException("secret", "23505"));
      case "abort" -> throw new Abort(409, "Not now");
      case "attempted" -> throw new Errors.Attempted();
      case "bug" -> throw new IllegalStateException("secret");
      default -> "paid";
    };
  }

  /** The same path declares nothing for this HTTP method. */
  @POST
  @Path("pay")
  public String payLater(@PathParam("id") int id) {
    return "later";
  }

  @Path("card")
  public Card card() throws BankClosed {
    return new Card();
  }

  @GET
  @Path("either")
  public String text(@PathParam("id") int id) throws Locked {
    throw new Locked();
  }

  @GET
  @Path("either")
  @Produces("text/csv")
  public String csv(@PathParam("id") int id) throws OverQuota {
    throw new OverQuota();
  }
}
