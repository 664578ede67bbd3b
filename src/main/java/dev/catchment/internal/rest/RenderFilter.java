package dev.catchment.internal.rest;

import dev.catchment.Problem;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Reply;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;

/**
 * The last response filter, which has the reply rendered. Response filters run from the highest
 * priority down, so the application's come before it.
 */
@Priority(10)
public final class RenderFilter implements ContainerResponseFilter {
  private static final String INCLUDED = "jakarta.servlet.include.request_uri";

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    boolean problem = response.getEntity() instanceof Problem;
    if (!problem && response.getStatus() < 300) {
      return;
    }
    if (request.getProperty(INCLUDED) != null) {
      if (problem) {
        Reply.dropEntity(response); // it would stand in the middle of another's page
      }
    } else if (request.getProperty(Exchange.PROPERTY) instanceof Exchange exchange
        && (problem || response.getStatus() >= 400 || exchange.failure() != null)
        && exchange.isInRest()
        && !exchange.isPage()
        && !exchange.isCommitted()) {
      Reply reply = Reply.viewOf(response);
      exchange.pipeline().render(reply, exchange);
      exchange.deliver(reply);
      reply.applyTo(response);
    }
  }
}
