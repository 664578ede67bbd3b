package dev.catchment.internal.telemetry;

import dev.catchment.ErrorDetail;

/** A request's span. */
public interface Trace {
  String id();

  /** Marks the span as failed. */
  void record(ErrorDetail failure);
}
