package dev.catchment.internal.rest;

import dev.catchment.internal.input.UnreadableInput;
import dev.catchment.internal.input.ValueChecks;
import dev.catchment.internal.pipeline.Exchange;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Hands the reading of a request's body to {@link BodyReading}. */
@Priority(100)
public final class BodyReadInterceptor implements ReaderInterceptor {
  @Override
  public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
    if (!(context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange
        && exchange.request() instanceof RestRequest request)) {
      return context.proceed();
    }
    try {
      return request.bodyReading(exchange).read(context);
    } catch (UnreadableInput unreadable) {
      if (exchange.isCommitted()) { // Tomcat has answered a body that breaks off already
        exchange.pipeline().handleAfterCommit(unreadable, exchange);
      }
      throw unreadable;
    }
  }

  /** Sits right at the reader, to see the bytes and the type that the reader really gets. */
  @Priority(Integer.MAX_VALUE)
  public static final class Innermost implements ReaderInterceptor {
    private final ValueChecks checks;

    Innermost(ValueChecks checks) {
      this.checks = checks;
    }

    @Override
    public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
      return context.getProperty(Exchange.PROPERTY) instanceof Exchange exchange
              && exchange.request() instanceof RestRequest request
          ? request.bodyReading(exchange).readCheckingValues(context, checks)
          : context.proceed();
    }
  }
}
