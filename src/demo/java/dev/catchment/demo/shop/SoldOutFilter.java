package dev.catchment.demo.shop;

import jakarta.enterprise.context.ApplicationScoped;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import jakarta.inject.Inject;
import jakarta.annotation.Priority;
import dev.catchment.Problem;
import jakarta.ws.rs.core.Response;
import dev.catchment.RethrowException;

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
