package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.LibertyContext;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.Providers;
import java.util.Optional;

/**
 * The first request filter. It gives each request its {@link Exchange}, and finds that again for
 * the other providers.
 */
@PreMatching
@Priority(1)
@SuppressWarnings("NullAway.Init") // the runtime injects the fields
public final class EntryFilter implements ContainerRequestFilter {
  @Context private Providers providers;
  @Context private ResourceInfo resource;
  @Context private ResourceContext resources;

  private final Container container;
  private final ResourceIndex index;
  private volatile Pipeline pipeline;
  private volatile boolean warm;
  private volatile boolean underServlets;

  EntryFilter(Pipeline pipeline, Container container, ResourceIndex index) {
    this.pipeline = pipeline;
    this.container = container;
    this.index = index;
  }

  public Pipeline pipeline() {
    return pipeline;
  }

  /** For a builder's feature that is configured after the automatic one. */
  public void setPipeline(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  @Override
  public void filter(ContainerRequestContext request) {
    if (!warm) {
      // Payara creates its mappers at the first failure, and cannot do so on a foreign thread.
      providers.getExceptionMapper(Throwable.class);
      warm = true;
    }
    enter(request);
  }

  /** Also for a request that failed before it reached this filter. */
  Exchange exchangeOf(ContainerRequestContext request) {
    return request.getProperty(Exchange.PROPERTY) instanceof Exchange exchange
            && exchange.isInRest()
        ? exchange
        : enter(request);
  }

  /** Jakarta REST gives a mapper no way to its request, so the runtime is asked. */
  Optional<ContainerRequestContext> currentRequest() {
    return pipeline.runtime().currentRequest(resources);
  }

  /** The exchange of this thread's request, or else one without a request. */
  Exchange currentExchange(Optional<ContainerRequestContext> request) {
    Exchange exchange =
        request
            .map(this::exchangeOf)
            .or(() -> FailureMapper.findExchange(pipeline.runtime(), resources))
            .orElseGet(() -> new Exchange(Request.NONE, Transport.NONE, pipeline));
    exchange.setPipeline(pipeline);
    return exchange;
  }

  /**
   * Whether Jersey is done with this thread's request, whose failure then goes on to the servlet
   * filter.
   */
  boolean isLeftToServletFilter() {
    return underServlets
        && pipeline.runtime() instanceof Jersey jersey
        && jersey.isPastRequest(resources);
  }

  private Exchange enter(ContainerRequestContext request) {
    // Any other exchange in the property is that of an earlier include.
    Exchange exchange =
        request.getProperty(Exchange.PROPERTY) instanceof Exchange found
                && (found.isPage() || found.transport() != Transport.NONE)
            ? found
            : null;
    RestRequest routed =
        new RestRequest(
            request,
            resource,
            providers,
            pipeline.runtime(),
            index,
            exchange == null ? null : exchange.received());
    if (exchange == null) {
      routed.target(); // before another filter rewrites it
      exchange = new Exchange(routed, Transport.NONE, pipeline);
      request.setProperty(Exchange.PROPERTY, exchange);
    } else {
      if (container == Container.LIBERTY) {
        LibertyContext.restoreInterfaces();
      }
      if (!underServlets) {
        underServlets = true;
      }
    }
    exchange.setPipeline(pipeline);
    exchange.enterRest(routed);
    return exchange;
  }
}
