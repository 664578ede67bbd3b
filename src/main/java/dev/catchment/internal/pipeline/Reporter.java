package dev.catchment.internal.pipeline;

import dev.catchment.ErrorListener;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.failure.ErrorIds;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.failure.FailureContext;
import dev.catchment.internal.failure.FilterResult;
import dev.catchment.internal.failure.TraceParent;
import dev.catchment.internal.log.FailureLog;
import dev.catchment.internal.redaction.QuotedInput;
import dev.catchment.internal.redaction.Traces;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.Trace;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.support.text.Text;
import dev.catchment.internal.telemetry.Telemetry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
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

  private static final int MAX_REQUEST_ID = 200;

  /** Gives a failure its id, so that what breaks on its way can be logged under it. */
  public FailureContext begin(Request request) {
    Trace trace = trace(request);
    return new FailureContext(
        ids.next(),
        trace == null ? TraceParent.traceId(request.header("traceparent")) : trace.id(),
        requestId(request),
        request.target(),
        pathValues(request),
        languages.choose(request.header("Accept-Language")),
        quoted,
        settings);
  }

  /** For a failure that no filter is asked about. */
  public Failure report(Verdict verdict, @Nullable FilterResult unfiltered, Request request) {
    return report(begin(request), verdict, unfiltered, false, request);
  }

  /** Listeners hear only of what was not {@code answered} by a filter. */
  public Failure report(
      FailureContext context,
      Verdict verdict,
      @Nullable FilterResult filtered,
      boolean answered,
      Request request) {
    Failure failure = new Failure(context, verdict, filtered, context.stamp(verdict.problem()));
    List<ErrorListener> own = listeners.get();
    if (!settings.silent()) {
      log.failure(failure, answered, !own.isEmpty());
    }
    if (!answered) {
      own.forEach(listener -> tell("A listener", listener, failure));
    }
    observers.forEach(observer -> tell("An observer", observer, failure));
    tell("Telemetry", error -> measure(failure, trace(request)), failure);
    return failure;
  }

  /** A handler or a response filter may make a 5xx of a failure that had no visible record. */
  public void logIfRaisedTo5xx(Failure reported, int status) {
    boolean hidden = reported.severity() == Severity.ROUTINE && reported.status() < 500;
    if (status >= 500
        && status <= 599
        && hidden
        && !settings.silent()
        && listeners.get().isEmpty()) {
      log.failure(reported.with(Verdict.withStatus(reported.problem(), status)), false, false);
    }
  }

  /** Where a filter's own exception is logged. */
  public BiConsumer<String, Throwable> brokenFilters(FailureContext context, Throwable first) {
    return (who, thrown) -> log.broken(who, thrown, context, first);
  }

  public void broken(String who, Throwable thrown, Failure failure) {
    log.broken(who, thrown, failure);
  }

  private void measure(Failure failure, @Nullable Trace trace) {
    if (failure.status() >= 400) {
      telemetry.count(failure);
    }
    if (trace != null && failure.unexpected()) {
      trace.record(
          failure,
          () -> Traces.printable(failure.exception().orElseThrow(), null, failure.redaction()));
    }
  }

  private void tell(String who, ErrorListener listener, Failure failure) {
    try {
      listener.onError(failure);
    } catch (Throwable thrown) {
      log.broken(who, thrown, failure);
    }
  }

  /** It is the client's text. */
  private @Nullable String requestId(Request request) {
    return settings
        .requestIdHeader()
        .map(request::header)
        .filter(id -> !id.isBlank())
        .map(id -> Text.cut(id, MAX_REQUEST_ID))
        .orElse(null);
  }

  private @Nullable Trace trace(Request request) {
    Trace kept = request.trace();
    return kept == null ? telemetry.current() : kept;
  }

  /** The values of the path's parameters, as the client encoded them. */
  private static List<String> pathValues(Request request) {
    try {
      List<String> values = new ArrayList<>();
      request.uri().ifPresent(uri -> uri.getPathParameters(false).values().forEach(values::addAll));
      return values;
    } catch (RuntimeException noUri) {
      return List.of();
    }
  }
}
