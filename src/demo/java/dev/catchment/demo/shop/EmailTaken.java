package dev.catchment.demo.shop;

import dev.catchment.DatabaseFailure;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import dev.catchment.RethrowException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.Optional;

@ApplicationScoped
public class EmailTaken implements ExceptionFilter<DatabaseFailure> {
  @Override
  public Response process(ExceptionSource<DatabaseFailure> source) {
    if (source.exception().constraint().equals(Optional.of("customer_email"))) {
      return Problem.of(409).withDetail("This email is taken").toResponse();
    }
    throw new RethrowException();
  }
}
