package dev.catchment.internal.servlet;

import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.render.Reply;
import jakarta.servlet.ServletException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Failures that reach the servlet layer: those that Jakarta REST could not answer, and those of the
 * rest of the WAR. The latter are Catchment's only if a page is configured for them.
 *
 * @param forRest whether the request goes to Jakarta REST. A servlet filter or a malformed header
 *     can end it before it gets there.
 */
record ServletFailures(Exchange exchange, boolean forRest) {
  boolean isOurs(int status) {
    return exchange.escaping() == null
        && status >= 400
        && status <= 599
        && (isRest() || exchange.hasPageFor(status));
  }

  /** Once a servlet has gone asynchronous, the container owes its listeners the exception. */
  boolean isOurs(Throwable thrown) {
    return exchange.escaping() == null
        && (isRest() || (!exchange.isAsync() && exchange.hasPageFor(thrown)));
  }

  private boolean isRest() {
    return forRest || exchange.isInRest();
  }

  /** The reply to an exception, or else to {@code sendError(status)}. */
  Reply answer(@Nullable Throwable thrown, int status) {
    // Catchment's mappers take whatever the application's do not, so one of those has thrown. What
    // a runtime itself gives up on, it wraps.
    boolean fromMapper =
        exchange.awaitsResponse() && !exchange.isAsync() && !(thrown instanceof ServletException);
    exchange.leaveRest();
    Failure first = exchange.failure();
    if (first != null) {
      return exchange.answerAgain(thrown, first);
    } else if (thrown == null) {
      return Reply.of(status, Map.of(), null); // its message may be anyone's, and stays hidden
    }
    return fromMapper ? exchange.answerMapperFailure(thrown) : exchange.answer(thrown);
  }
}
