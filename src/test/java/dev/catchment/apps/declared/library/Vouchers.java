package dev.catchment.apps.declared.library;

import dev.catchment.demo.shop.InsufficientFunds;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.math.BigDecimal;

/** A resource in a jar of the WAR, whose interface has the {@code throws} clause. */
public interface Vouchers {

  @GET
  @Produces("text/plain")
  String redeem() throws InsufficientFunds;

  @Path("vouchers")
  class Served implements Vouchers {
    @Override
    public String redeem() {
      throw new InsufficientFunds(BigDecimal.TEN, 11);
    }
  }
}
