package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.InterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Sits right at the writer and holds the start of its output. The application's interceptors are
 * outside it, and find the body written when the writer returns.
 */
@Priority(Integer.MAX_VALUE)
public final class HoldInterceptor implements WriterInterceptor {
  private static final int LIMIT = 64 * 1024;

  /** How many bytes to hold. Nothing can fail in a string, or be taken back once committed. */
  static int limit(InterceptorContext context, Object entity) {
    return entity instanceof String
            || entity instanceof byte[]
            || !(context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange)
            || exchange.isCommitted()
        ? 0
        : LIMIT;
  }

  @Override
  public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
    int limit = limit(context, context.getEntity());
    if (limit == 0) {
      context.proceed();
      return;
    }
    Exchange exchange = (Exchange) context.getProperty(Exchange.PROPERTY);
    OutputStream original = context.getOutputStream();
    boolean serializer = !(context.getEntity() instanceof StreamingOutput);
    HeldOutput output = new HeldOutput(original, limit, serializer, exchange);
    context.setOutputStream(output);
    try {
      context.proceed();
      output.finish();
    } finally {
      context.setOutputStream(original);
    }
  }
}
