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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Telemetry through the OpenTelemetry API. */
public final class OpenTelemetryBridge implements Telemetry {
  private static final int MAX_CLASSES = 100;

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
    String type = typeOf(failure);
    if (classes.size() < MAX_CLASSES) {
      classes.add(type);
    }
    failures.add(
        1,
        Attributes.builder()
            .put("http.response.status_code", failure.status())
            .put("error.type", classes.contains(type) ? type : "_OTHER")
            .build());
  }

  private static String typeOf(ErrorDetail failure) {
    return failure.exception().map(exception -> exception.getClass().getName()).orElse("none");
  }

  private record SpanTrace(Span span) implements Trace {
    @Override
    public String id() {
      return span.getSpanContext().getTraceId();
    }

    @Override
    public void record(ErrorDetail failure, Supplier<Throwable> printable) {
      if (span.isRecording()) {
        span.setStatus(StatusCode.ERROR)
            .recordException(
                printable.get(),
                Attributes.builder()
                    .put("exception.type", typeOf(failure))
                    .put("catchment.error_id", failure.errorId())
                    .build());
      }
    }
  }
}
