package dev.catchment.apps.database;

import dev.catchment.DatabaseFailure;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.RethrowException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.Optional;

@ApplicationScoped
public class CodeTaken implements ExceptionFilter<DatabaseFailure> {
  @Override
  public Response process(ExceptionSource<DatabaseFailure> source) {
    if (source.exception().constraint().equals(Optional.of("voucher_code"))) {
      return source.defaultProblem().with("help", "/vouchers/lost").toResponse();
    }
    throw new RethrowException();
  }
}
