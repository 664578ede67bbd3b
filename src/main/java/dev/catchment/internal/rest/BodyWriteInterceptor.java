package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Progress;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestRuntime;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ext.InterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Sees the writing of an entity fail. Once the response is committed, no mapper hears of that. */
@Priority(100)
public final class BodyWriteInterceptor implements WriterInterceptor {
  private final RestRuntime runtime;

  public BodyWriteInterceptor(RestRuntime runtime) {
    this.runtime = runtime;
  }

  @Override
  public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
    Exchange exchange = exchangeOf(context, runtime);
    if (exchange == null) {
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
      writeFailed(e, exchange);
      // Jersey would only log it again, unless there may be a ConnectionCallback to call.
      boolean settled =
          exchange.progress() == Progress.CUT || exchange.progress() == Progress.CLIENT_GONE;
      if (!runtimeGivesUp
          || !settled
          || (e instanceof IOException && exchange.transport().isAsync())) {
        context.setOutputStream(wire);
        throw e;
      }
      context.setOutputStream(output);
    }
    if (runtime instanceof Jersey jersey && jersey.closesAfter(wire, context.getEntity())) {
      output.ignoreHangUp(); // or Jersey logs an error
    } else if (context.getOutputStream() == output) {
      context.setOutputStream(wire);
    }
  }

  /** Before the response is committed, the failure is left to the mappers. */
  private static void writeFailed(Throwable thrown, Exchange exchange) {
    if (exchange.isPage()) {
      exchange.escape(thrown);
    } else if (exchange.isCommitted()) {
      exchange.advance(Progress.COMMITTED); // whatever its status, this body is not whole
      exchange.pipeline().handleAfterCommit(thrown, exchange);
    }
  }

  /** For a write of RESTEasy's that does not block. */
  void failed(InterceptorContext context, Throwable thrown) {
    if (context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange) {
      writeFailed(thrown, exchange);
    }
  }

  static @Nullable Exchange exchangeOf(InterceptorContext context, RestRuntime runtime) {
    Object property =
        runtime instanceof Cxf cxf
            ? cxf.requestOf(context)
                .map(request -> request.getProperty(Exchange.PROPERTY))
                .orElse(null)
            : context.getProperty(Exchange.PROPERTY);
    return property instanceof Exchange exchange ? exchange : null;
  }
}
