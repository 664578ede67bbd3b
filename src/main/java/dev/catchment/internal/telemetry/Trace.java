package dev.catchment.internal.telemetry;

import dev.catchment.ErrorDetail;
import java.util.function.Supplier;

/** A request's span. */
public interface Trace {
  String id();

  /** Marks the span as failed. The supplier gives the exception in a form safe to print. */
  void record(ErrorDetail failure, Supplier<Throwable> printable);
}
