package dev.catchment.demo.shop;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.LocalDate;

@Path("payments")
@RequestScoped
@Consumes("application/json")
@Produces("application/json")
public class Payments {

  private static final BigDecimal BALANCE = new BigDecimal("30.50");

  public static class Payment {
    public int price;
    public boolean byCard;
  }

  public record Receipt(BigDecimal balance) {}

  @POST
  public Receipt pay(Payment payment) throws InsufficientFunds, CardExpired {
    if (payment.byCard) {
      throw new CardExpired(LocalDate.of(2024, 5, 31));
    }
    return quote(payment.price);
  }

  @GET
  @Path("quote")
  public Receipt quote(@QueryParam("price") int price) throws InsufficientFunds {
    BigDecimal rest = BALANCE.subtract(BigDecimal.valueOf(price));
    if (rest.signum() < 0) {
      throw new InsufficientFunds(BALANCE, price);
    }
    return new Receipt(rest);
  }
}
