package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.ErrorHandling;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.LibertyContext;
import dev.catchment.internal.runtime.RestRuntime;
import jakarta.annotation.Priority;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Providers;
import java.util.Optional;

/** Ties each request to the error handling of its {@code Application}. */
@PreMatching
@Priority(1)
@SuppressWarnings("NullAway.Init") // the runtime injects the fields
public final class EntryFilter implements ContainerRequestFilter {
  @Context private Providers providers;
  @Context private ResourceInfo resource;

  @Context private ResourceContext resources;
  private final RestRuntime runtime;
  private final Container container;
  private final ResourceIndex index;
  private volatile ErrorHandling handling;
  private volatile boolean warm;
  private volatile boolean underServlets;

  public EntryFilter(
      ErrorHandling handling, RestRuntime runtime, Container container, ResourceIndex index) {
    this.index = index;
    this.container = container;
    this.runtime = runtime;
    this.handling = handling;
  }

  /** For a builder's feature that is configured after the automatic one. */
  public void setHandling(ErrorHandling handling) {
    this.handling = handling;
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
  public Exchange exchangeOf(ContainerRequestContext request) {
    return request.getProperty(Exchange.PROPERTY) instanceof Exchange exchange
            && exchange.isInRest()
        ? exchange
        : enter(request);
  }

  /** What Catchment's mappers answer. They are handed no request. */
  public Response answer(Throwable thrown) {
    if (runtime == RestRuntime.UNKNOWN) {
      return MapperReplies.deferred(thrown, handling);
    }
    Optional<ContainerRequestContext> request = runtime.currentRequest(resources);
    if (request.isEmpty()
        && underServlets
        && runtime instanceof Jersey jersey
        && jersey.isPastRequest(resources)) {
      return Response.serverError().build(); // the servlet filter has the word
    }
    if (thrown instanceof WebApplicationException error
        && error.getResponse().getStatus() == 404
        && runtime instanceof Jersey jersey
        && request.filter(jersey::passesOn404).isPresent()) {
      return error.getResponse();
    }
    Exchange exchange = current(request);
    if (runtime instanceof Cxf cxf) {
      cxf.forgetResourceOutput();
    }
    return MapperReplies.answer(thrown, exchange);
  }

  /** For a runtime that asks a mapper before it calls it. */
  public boolean takes(Throwable thrown) {
    return !handling.isSecurityException(thrown)
        || !current(runtime.currentRequest(resources)).isLeftToOthers(thrown);
  }

  private Exchange current(Optional<ContainerRequestContext> request) {
    Exchange exchange =
        request
            .map(this::exchangeOf)
            .or(() -> MapperReplies.currentExchange(runtime, resources))
            .orElseGet(() -> MapperReplies.withoutRequest(handling));
    exchange.belongTo(handling);
    return exchange;
  }

  private Exchange enter(ContainerRequestContext request) {
    RestRequest routing = new RestRequest(request, resource, providers, runtime, index);
    Exchange exchange;
    if (request.getProperty(Exchange.PROPERTY) instanceof Exchange fromServlet
        && fromServlet.isUnderServlets()) { // or it is an earlier include's
      exchange = fromServlet;
      if (container == Container.LIBERTY) {
        LibertyContext.restoreInterfaces();
      }
      if (!underServlets) {
        underServlets = true;
      }
    } else {
      routing.target(); // before another filter rewrites it
      exchange = new Exchange(routing, Transport.NONE, handling);
      request.setProperty(Exchange.PROPERTY, exchange);
    }
    exchange.belongTo(handling);
    exchange.enterRest(routing);
    return exchange;
  }
}
