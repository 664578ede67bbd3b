package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.runtime.RestRuntime;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.InterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Sits right at the writer and holds the start of its output. The application's interceptors are
 * outside it, and find the body written when the writer returns.
 */
@Priority(Integer.MAX_VALUE)
public final class HoldInterceptor implements WriterInterceptor {
  private static final int LIMIT = 64 * 1024;

  private final RestRuntime runtime;
  private final int buffer;

  /** The runtime keeps {@code buffer} bytes of an entity back by itself, whoever flushes. */
  public HoldInterceptor(RestRuntime runtime, int buffer) {
    this.runtime = runtime;
    this.buffer = buffer;
  }

  /** How many bytes to hold. Nothing can fail in a string, or be taken back once committed. */
  int limit(InterceptorContext context, Object entity) {
    Exchange exchange =
        entity instanceof String || entity instanceof byte[]
            ? null
            : BodyWriteInterceptor.exchangeOf(context, runtime);
    return exchange == null || exchange.isCommitted() ? 0 : LIMIT;
  }

  @Override
  public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
    int limit = limit(context, context.getEntity());
    if (limit == 0) {
      context.proceed();
      return;
    }
    Exchange exchange = Objects.requireNonNull(BodyWriteInterceptor.exchangeOf(context, runtime));
    OutputStream original = context.getOutputStream();
    boolean streaming = context.getEntity() instanceof StreamingOutput;
    HeldOutput output =
        new HeldOutput(original, limit, trusted(context), streaming, exchange, runtime);
    context.setOutputStream(output);
    try {
      context.proceed();
      output.finish();
    } finally {
      context.setOutputStream(original);
    }
  }

  /**
   * A flush that stays in the runtime's buffer does no harm. Asking who flushes would cost such a
   * small request a tenth of its time.
   */
  private int trusted(WriterInterceptorContext context) {
    boolean straightToBuffer = context.getOutputStream() instanceof HeldOutput;
    return straightToBuffer ? buffer : 0;
  }
}
