package dev.catchment.hosts.shop;

import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import dev.catchment.hosts.shop.Failures.SoldOut;
import jakarta.ws.rs.core.Response;

/** A WAR finds this class. Each other host registers it in its own way. */
public class SoldOutFilter implements ExceptionFilter<SoldOut> {
  @Override
  public Response process(ExceptionSource<SoldOut> source) {
    return Problem.of(409).withDetail("Back next week").toResponse();
  }
}
