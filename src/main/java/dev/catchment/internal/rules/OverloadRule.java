package dev.catchment.internal.rules;

import dev.catchment.DatabaseFailure;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.spi.Vendors;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Set;

/** Work that was refused or ran out of time. That is no bug, and it may be wrapped in anything. */
public record OverloadRule(Vendors vendors) implements Rule {
  private static final String FAULT_TOLERANCE =
      "org.eclipse.microprofile.faulttolerance.exceptions.";

  private static final Set<String> REFUSED =
      Set.of(
          FAULT_TOLERANCE + "CircuitBreakerOpenException",
          FAULT_TOLERANCE + "BulkheadException",
          "java.util.concurrent.RejectedExecutionException",
          "jakarta.ejb.ConcurrentAccessTimeoutException");

  private static final Set<String> LATE =
      Set.of(FAULT_TOLERANCE + "TimeoutException", "java.util.concurrent.TimeoutException");

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    for (Throwable cause : Causes.of(exception)) {
      if (Types.isA(cause, REFUSED) || vendors.is(cause, Meaning.TRANSACTION_TIMEOUT)) {
        return verdict(ProblemCode.OVERLOADED, 503, language);
      } else if (Types.isA(cause, LATE)) {
        return verdict(ProblemCode.TIMEOUT, 504, language);
      } else if (cause instanceof DatabaseFailure
          || (cause instanceof SQLException sql && sql.getSQLState() != null)) {
        break; // the database's rule knows better
      }
    }
    return Optional.empty();
  }

  private static Optional<Verdict> verdict(ProblemCode code, int status, Language language) {
    return Optional.of(
        Verdict.of(code.problem(status).withDetail(language.text("overload." + status))));
  }
}
