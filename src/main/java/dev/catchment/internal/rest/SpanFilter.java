package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.telemetry.Telemetry;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;

/** Notes the request's span once the server has started it, for a failure on another thread. */
@Priority(1_000_000)
public final class SpanFilter implements ContainerRequestFilter {
  private final Telemetry telemetry;

  public SpanFilter(Telemetry telemetry) {
    this.telemetry = telemetry;
  }

  @Override
  public void filter(ContainerRequestContext request) {
    if (request.getProperty(Exchange.PROPERTY) instanceof Exchange exchange) {
      exchange.setTrace(telemetry.current());
    }
  }
}
