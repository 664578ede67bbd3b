package dev.catchment.internal.rules;

import dev.catchment.DatabaseFailure;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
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
          "jakarta.ejb.ConcurrentAccessTimeoutException",
          "org.springframework.transaction.TransactionTimedOutException");

  private static final Set<String> LATE =
      Set.of(FAULT_TOLERANCE + "TimeoutException", "java.util.concurrent.TimeoutException");

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    for (Throwable cause : Causes.of(exception)) {
      if (Types.isA(cause, REFUSED) || isTransactionTimeout(cause)) {
        return Optional.of(ProblemCode.OVERLOADED.verdict(language));
      } else if (Types.isA(cause, LATE)) {
        return Optional.of(ProblemCode.TIMEOUT.verdict(language));
      } else if (cause instanceof DatabaseFailure
          || (cause instanceof SQLException sql && sql.getSQLState() != null)) {
        break; // the database's rule knows better
      }
    }
    return Optional.empty();
  }

  /** The servers have no exception class for it, so their messages have to tell. */
  private static boolean isTransactionTimeout(Throwable exception) {
    String message = Causes.message(exception);
    // WildFly's pool names the transaction's status. One that the application has marked is
    // ABORT_ONLY.
    boolean aborted =
        message.contains("ActionStatus.ABORTED")
            || message.contains("ActionStatus.ABORTING")
            || message.contains("STATUS_ROLLEDBACK");
    return (aborted && Frames.isFrom(exception, List.of("org.jboss.jca.")))
        || Frames.says(exception, "ARJUNA016102", "com.arjuna.") // WildFly, at a commit
        || Frames.says(exception, "WFLYEJB0447", "org.jboss.as.ejb3.")
        || Frames.says(
            exception,
            "Transaction rolled back due to time out",
            "com.sun.enterprise.transaction.") // Payara
        || Frames.says(exception, "Global transaction timed out", "com.ibm."); // Liberty
  }
}
