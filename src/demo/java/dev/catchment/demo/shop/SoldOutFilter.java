package dev.catchment.demo.shop;

import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import dev.catchment.RethrowException;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;

@ApplicationScoped
@Priority(100)
public class SoldOutFilter implements ExceptionFilter<SoldOut> {
  @Inject Stock stock;

  @Override
  public Response process(ExceptionSource<SoldOut> source) {
    if (!stock.restocks(source.exception().sku())) {
      throw new RethrowException(); // the next filter's turn
    }
    return Problem.of(409).withDetail("Back next week").toResponse();
  }
}
