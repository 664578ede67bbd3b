package dev.catchment.internal.servlet;

import dev.catchment.internal.core.report.Failure;
import dev.catchment.internal.core.settings.Pages;
import dev.catchment.internal.core.unwrap.Causes;
import dev.catchment.internal.core.unwrap.Wrappers;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.response.PlainReply;
import jakarta.servlet.ServletException;
import java.util.Arrays;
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
        && (isRest() || pages().find(status, null).isPresent());
  }

  /** Once a servlet has gone asynchronous, the container owes its listeners the exception. */
  boolean isOurs(Throwable thrown) {
    if (exchange.escaping() != null || isRest()) {
      return exchange.escaping() == null;
    }
    return !exchange.transport().isAsync()
        && pages()
            .find(exchange.pipeline().preview(thrown, exchange).status(), Wrappers.unwrap(thrown))
            .isPresent();
  }

  private boolean isRest() {
    return forRest || exchange.isInRest();
  }

  private Pages pages() {
    return exchange.pipeline().settings().pages();
  }

  /** The reply to an exception, or else to {@code sendError(status)}. */
  PlainReply answer(@Nullable Throwable thrown, int status) {
    // Catchment's mappers take whatever the application's do not, so one of those has thrown. What
    // a runtime itself gives up on, it wraps.
    boolean fromMapper =
        exchange.awaitsResponse()
            && !exchange.transport().isAsync()
            && !(thrown instanceof ServletException);
    exchange.leaveRest();
    PlainReply reply = new PlainReply();
    Failure first = exchange.failure();
    if (first != null) {
      // The error's own reply failed, as when a response filter always throws. The first stands.
      if (thrown != null && !isRepeat(Wrappers.unwrap(thrown), first)) {
        exchange.pipeline().log().broken("Sending the reply", thrown, first);
      }
      int kept = first.status() < 300 ? 500 : first.status();
      reply.become(kept, exchange.failureHeaders(), kept < 400 ? null : first.problem());
    } else if (thrown == null) {
      reply.become(status, Map.of(), null); // its message may be anyone's, and stays hidden
    } else if (fromMapper) {
      exchange.pipeline().mapperFailed(Wrappers.unwrap(thrown), null, exchange, reply);
    } else {
      exchange.pipeline().answer(thrown, false, exchange, reply);
    }
    return reply;
  }

  private static boolean isRepeat(Throwable exception, Failure first) {
    return first
        .exception()
        .filter(other -> other.getClass() == exception.getClass())
        .filter(other -> Arrays.equals(site(other), site(exception)))
        .isPresent();
  }

  private static StackTraceElement[] site(Throwable exception) {
    return Arrays.copyOf(Causes.frames(exception), 1);
  }
}
