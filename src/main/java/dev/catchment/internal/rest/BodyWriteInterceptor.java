package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.request.Progress;
import dev.catchment.internal.spi.RuntimeOutput;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ext.InterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.io.OutputStream;

/** Sees a write fail. Once a response is committed, nothing else does. */
@Priority(100)
public final class BodyWriteInterceptor implements WriterInterceptor {
  private final RuntimeOutput runtime;

  public BodyWriteInterceptor(RuntimeOutput runtime) {
    this.runtime = runtime;
  }

  @Override
  public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
    if (!(runtime.property(context, Exchange.PROPERTY) instanceof Exchange exchange)) {
      context.proceed();
      return;
    }
    // An interceptor that closes its stream in a finally block would end the body as complete.
    OutputStream wire = context.getOutputStream();
    HeldOutput output = new HeldOutput(wire, 0, 0, false, exchange, runtime);
    context.setOutputStream(output);
    try {
      context.proceed();
      output.finish();
    } catch (IOException | RuntimeException | Error e) {
      boolean runtimeGivesUp = runtime.isCommitted(wire);
      if (runtimeGivesUp) {
        exchange.advance(Progress.COMMITTED);
      }
      exchange.writeFailed(e);
      // Jersey would only log it again, unless there may be a ConnectionCallback to call.
      boolean settled =
          exchange.progress() == Progress.CUT || exchange.progress() == Progress.CLIENT_GONE;
      if (!runtimeGivesUp || !settled || (e instanceof IOException && exchange.isAsync())) {
        context.setOutputStream(wire);
        throw e;
      }
      context.setOutputStream(output);
    }
    if (runtime.closesAfter(wire, context.getEntity())) {
      output.ignoreHangUp(); // or Jersey logs an error
    } else if (context.getOutputStream() == output) {
      context.setOutputStream(wire);
    }
  }

  /** For a write that does not block. */
  public static void failed(InterceptorContext context, Throwable thrown) {
    if (context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange) {
      exchange.writeFailed(thrown);
    }
  }
}
