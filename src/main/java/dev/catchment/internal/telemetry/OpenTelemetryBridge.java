package dev.catchment.internal.telemetry;

import dev.catchment.ErrorDetail;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.metrics.LongCounter;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Telemetry through the OpenTelemetry API. */
public final class OpenTelemetryBridge implements Telemetry {
  private static final int MAX_CLASSES = 100;
  private static final String ERROR_TYPE = "error.type";
  private static final String ERROR_ID = "catchment.error_id";

  private final LongCounter failures;
  private final Set<String> classes = ConcurrentHashMap.newKeySet();

  /**
   * The counter needs the server's {@code OpenTelemetry} bean. Asking {@code GlobalOpenTelemetry}
   * instead would fix it as a no-op for everyone, if it is not yet set.
   */
  public OpenTelemetryBridge(Function<Class<?>, Optional<?>> beans) {
    failures =
        beans
            .apply(OpenTelemetry.class)
            .map(OpenTelemetry.class::cast)
            .orElse(OpenTelemetry.noop())
            .getMeter("dev.catchment")
            .counterBuilder("catchment.failures")
            .setDescription("Failed requests")
            .setUnit("{failure}")
            .build();
  }

  @Override
  public @Nullable Trace current() {
    Span span = Span.current();
    // After an asynchronous request, WildFly leaves that request's ended span on the thread.
    boolean ended = span.getSpanContext().isSampled() && !span.isRecording();
    return span.getSpanContext().isValid() && !ended ? new SpanTrace(span) : null;
  }

  @Override
  public void count(ErrorDetail failure) {
    failures.add(
        1,
        Attributes.builder()
            .put("http.response.status_code", failure.status())
            .put(ERROR_TYPE, errorType(failure))
            .build());
  }

  /**
   * The conventions for HTTP ask for the exception's class or the status, and for the same on span
   * and metric.
   */
  private String errorType(ErrorDetail failure) {
    String type = failure.exception().map(exception -> exception.getClass().getName()).orElse(null);
    if (type == null) {
      return String.valueOf(failure.status());
    } else if (classes.size() < MAX_CLASSES) {
      classes.add(type);
    }
    return classes.contains(type) ? type : "_OTHER";
  }

  private final class SpanTrace implements Trace {
    private final Span span;

    SpanTrace(Span span) {
      this.span = span;
    }

    @Override
    public String id() {
      return span.getSpanContext().getTraceId();
    }

    @Override
    public void record(ErrorDetail failure) {
      if (!span.isRecording()) {
        return;
      }
      span.setStatus(StatusCode.ERROR)
          .setAttribute(ERROR_TYPE, errorType(failure))
          .setAttribute(ERROR_ID, failure.errorId());
      Throwable thrown = failure.exception().orElse(null);
      if (thrown != null) {
        span.recordException(
            failure.safeException().orElseThrow(),
            Attributes.builder()
                .put("exception.type", thrown.getClass().getName())
                .put(ERROR_ID, failure.errorId())
                .build());
      }
    }
  }
}
