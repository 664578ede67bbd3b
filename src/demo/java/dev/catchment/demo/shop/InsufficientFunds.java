package dev.catchment.demo.shop;

import dev.catchment.HttpStatus;
import dev.catchment.Problem;
import dev.catchment.ProblemMember;
import java.math.BigDecimal;

@HttpStatus(value = 402, code = "insufficient-funds", title = "Insufficient funds")
public class InsufficientFunds extends RuntimeException {

  private final BigDecimal balance;
  private final int price;

  public InsufficientFunds(BigDecimal balance, int price) {
    super("The balance does not cover the price");
    this.balance = balance;
    this.price = price;
  }

  /** Lets a client throw it again. */
  public InsufficientFunds(Problem problem) {
    this(
        problem.get("balance", BigDecimal.class).orElseThrow(),
        problem.get("required", int.class).orElseThrow());
  }

  @ProblemMember
  public BigDecimal balance() {
    return balance;
  }

  @ProblemMember("required")
  public int getPrice() {
    return price;
  }
}
