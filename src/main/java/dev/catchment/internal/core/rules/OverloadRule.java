package dev.catchment.internal.core.rules;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.vendor.Payara;
import dev.catchment.internal.vendor.WildFly;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Work that was refused or ran out of time. That is no bug, and it may be wrapped in anything. */
public final class OverloadRule implements Rule {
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

  private static final Set<String> ROLLBACK = Set.of("jakarta.transaction.RollbackException");
  private static final List<String> POOL = List.of(WildFly.POOL_PACKAGE);

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    for (Throwable cause : Causes.of(exception)) {
      if (Types.isA(cause, REFUSED) || isTransactionTimeout(cause)) {
        return verdict(503, language);
      } else if (Types.isA(cause, LATE)) {
        return verdict(504, language);
      } else if (cause instanceof SQLException sql && sql.getSQLState() != null) {
        break; // the database's rule knows better
      }
    }
    return Optional.empty();
  }

  private static boolean isTransactionTimeout(Throwable cause) {
    String message = Causes.message(cause);
    return Types.isA(cause, ROLLBACK)
        ? WildFly.isTransactionTimeout(message) || Payara.isTransactionTimeout(message)
        : WildFly.namesTimedOutTransaction(message) && Frames.isFrom(cause, POOL);
  }

  private static Optional<Verdict> verdict(int status, Language language) {
    return Optional.of(
        Verdict.of(Problem.of(status).withDetail(language.text("overload." + status))));
  }
}
