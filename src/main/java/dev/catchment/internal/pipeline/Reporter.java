package dev.catchment.internal.pipeline;

import dev.catchment.ErrorListener;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.failure.ErrorIds;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.log.FailureLog;
import dev.catchment.internal.redaction.QuotedInput;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.telemetry.Telemetry;
import dev.catchment.internal.telemetry.Trace;
import dev.catchment.internal.telemetry.TraceParent;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells everyone who wants to know of a failure. None of them can stop the others. */
public record Reporter(
    ErrorIds ids,
    FailureLog log,
    Settings settings,
    Supplier<List<ErrorListener>> listeners,
    List<ErrorListener> observers,
    Telemetry telemetry,
    Languages languages,
    QuotedInput quoted) {

  /** Gives a failure its id, so that what breaks on its way can be logged under it. */
  Failure begin(@Nullable Throwable exception, Exchange exchange) {
    Request request = exchange.request();
    Trace trace = trace(exchange);
    String traceId =
        trace == null ? TraceParent.traceId(request.header("traceparent")) : trace.id();
    Language language = languages.choose(request.header("Accept-Language"));
    return new Failure(exception, request, ids.next(), traceId, language, settings, quoted);
  }

  /** Listeners hear only of a failure that was not answered {@code byFilter}. */
  void report(Failure failure, boolean byFilter, Exchange exchange) {
    List<ErrorListener> own = listeners.get();
    if (!settings.silent()) {
      log.failure(failure, byFilter, !own.isEmpty());
    }
    if (!byFilter) {
      for (ErrorListener listener : own) {
        tell("A listener", listener, failure);
      }
    }
    for (ErrorListener observer : observers) {
      tell("An observer", observer, failure);
    }
    if (telemetry != Telemetry.NONE) {
      tell("Telemetry", error -> measure(failure, trace(exchange)), failure);
    }
  }

  /** A handler or a response filter may make a 5xx of a failure that had no visible record. */
  void logIfRaisedTo5xx(Failure reported, int status) {
    boolean hidden = reported.verdict().severity() == Severity.ROUTINE && reported.status() < 500;
    if (status >= 500
        && status <= 599
        && hidden
        && !settings.silent()
        && listeners.get().isEmpty()) {
      log.failure(reported.with(Verdict.withStatus(reported.problem(), status)), false, false);
    }
  }

  /** By OpenTelemetry's conventions for HTTP, a server's span has failed only with a 5xx. */
  private void measure(Failure failure, @Nullable Trace trace) {
    if (failure.status() >= 400) {
      telemetry.count(failure);
    }
    if (trace != null && failure.status() >= 500) {
      trace.record(failure);
    }
  }

  private void tell(String who, ErrorListener listener, Failure failure) {
    try {
      listener.onError(failure);
    } catch (Throwable thrown) {
      log.broken(who, thrown, failure);
    }
  }

  private @Nullable Trace trace(Exchange exchange) {
    Trace noted = exchange.trace();
    return noted == null ? telemetry.current() : noted;
  }
}
