package dev.catchment.internal.core.report;

import dev.catchment.ErrorListener;
import dev.catchment.internal.integration.telemetry.Telemetry;
import dev.catchment.internal.integration.telemetry.Telemetry.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells everyone who wants to know of a failure. None of them can stop the others. */
public record Reporter(
    FailureLog log,
    boolean silent,
    List<ErrorListener> listeners,
    List<ErrorListener> observers,
    Telemetry telemetry) {

  /** Listeners hear only of what was not {@code answered} by a filter. */
  public void report(Failure failure, boolean answered, @Nullable Trace trace) {
    if (!silent && !answered && listeners.isEmpty()) {
      log.failure(failure);
    } else if (!silent) {
      log.filters(failure);
    }
    if (!answered) {
      listeners.forEach(listener -> tell("A listener", listener, failure));
    }
    observers.forEach(observer -> tell("An observer", observer, failure));
    tell("Telemetry", error -> measure(failure, trace), failure);
  }

  private void measure(Failure failure, @Nullable Trace trace) {
    if (failure.status() >= 400) {
      telemetry.count(failure);
    }
    if (trace != null && failure.unexpected()) {
      trace.record(failure, () -> Traces.printable(failure.exception().orElseThrow(), null));
    }
  }

  private void tell(String who, ErrorListener listener, Failure failure) {
    try {
      listener.onError(failure);
    } catch (Throwable thrown) {
      log.broken(who, thrown, failure);
    }
  }
}
