package dev.catchment.internal.servlet;

import dev.catchment.Problem;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.report.Failure;
import dev.catchment.internal.response.ReplyFilter;
import dev.catchment.internal.unwrap.Carriers;
import dev.catchment.internal.unwrap.Causes;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Resteasy;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Failures that reach the servlet layer: those that Jakarta REST could not answer, and those of the
 * rest of the WAR. The latter are Catchment's only if a page is configured for them.
 */
final class ServletFailures {
  private static final Set<String> REST_SERVLETS =
      Set.of(Jersey.SERVLET, Resteasy.SERVLET, Resteasy.ASYNC_SERVLET);

  private ServletFailures() {}

  static boolean isOurs(int status, HttpServletRequest request, Exchange exchange) {
    return exchange.escaping() == null
        && status >= 400
        && status <= 599
        && (isRest(request, exchange)
            || exchange.pipeline().settings().pages().find(status, null).isPresent());
  }

  static boolean isOurs(Throwable thrown, HttpServletRequest request, Exchange exchange) {
    Pipeline pipeline = exchange.pipeline();
    if (exchange.escaping() != null) {
      return false;
    } else if (isRest(request, exchange)) {
      return true;
    } else if (pipeline.settings().pages().all().isEmpty()) {
      return false;
    }
    Throwable exception = Carriers.unwrap(thrown);
    Problem problem =
        pipeline.mapping().map(exception, exchange, pipeline.languages().choose(null)).problem();
    return pipeline.settings().pages().find(problem.status(), exception).isPresent();
  }

  /** A malformed header can end a request before any filter of Jakarta REST has seen it. */
  private static boolean isRest(HttpServletRequest request, Exchange exchange) {
    if (exchange.isInRest()) {
      return true;
    }
    String name = request.getHttpServletMapping().getServletName();
    ServletRegistration servlet =
        name == null ? null : request.getServletContext().getServletRegistration(name);
    return servlet != null && REST_SERVLETS.contains(String.valueOf(servlet.getClassName()));
  }

  /** The finished reply to an exception, or else to {@code sendError(status)}. */
  static ServletReply answer(@Nullable Throwable thrown, int status, Exchange exchange) {
    exchange.leaveRest();
    ServletReply reply = new ServletReply();
    Failure first = exchange.failure();
    if (first != null) {
      // The error's own reply failed, as when a response filter always throws. The first one
      // stands.
      if (thrown != null && !isRepeat(Carriers.unwrap(thrown), first)) {
        exchange.pipeline().log().broken("Sending the reply", thrown, first);
      }
      int kept = first.status() < 300 ? 500 : first.status();
      reply.become(kept, exchange.failureHeaders(), kept < 400 ? null : first.problem());
    } else if (thrown != null) {
      exchange.pipeline().answer(thrown, false, exchange, reply);
    } else {
      reply.become(status, Map.of(), null); // its message may be anyone's, and stays hidden
    }
    ReplyFilter.all().forEach(step -> step.apply(reply, exchange));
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
