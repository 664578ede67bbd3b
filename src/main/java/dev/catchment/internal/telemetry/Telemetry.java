package dev.catchment.internal.telemetry;

import dev.catchment.ErrorDetail;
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
}
