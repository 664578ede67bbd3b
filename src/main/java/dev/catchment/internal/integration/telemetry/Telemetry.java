package dev.catchment.internal.integration.telemetry;

import dev.catchment.ErrorDetail;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The server's tracing and metrics. By default there are none. */
public interface Telemetry {
  /** For a server without OpenTelemetry. */
  Telemetry NONE = new Telemetry() {};

  /** The span of this thread, if it has one. */
  default @Nullable Trace current() {
    return null;
  }

  default void count(ErrorDetail failure) {}

  /** A span. */
  interface Trace {
    String id();

    /** Marks the span as failed. The supplier gives the exception in a form safe to print. */
    void record(ErrorDetail failure, Supplier<Throwable> printable);
  }
}
