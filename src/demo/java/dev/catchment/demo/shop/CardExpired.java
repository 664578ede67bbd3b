package dev.catchment.demo.shop;

import dev.catchment.HttpStatus;
import dev.catchment.ProblemMember;
import java.time.LocalDate;

@HttpStatus(value = 402, code = "card-expired", title = "The card has expired")
public class CardExpired extends Exception {

  private final LocalDate validUntil;

  public CardExpired(LocalDate validUntil) {
    this.validUntil = validUntil;
  }

  @ProblemMember
  public LocalDate validUntil() {
    return validUntil;
  }
}
