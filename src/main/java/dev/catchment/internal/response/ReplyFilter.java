package dev.catchment.internal.response;

import dev.catchment.Problem;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Reply;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import java.util.List;

/**
 * A step in finishing a reply. Response filters run from the highest priority down, so these come
 * after the application's. The same steps finish the replies that are made outside Jakarta REST.
 */
public abstract class ReplyFilter implements ContainerResponseFilter {
  private static final String INCLUDED = "jakarta.servlet.include.request_uri";

  /** The steps in the order in which they run. */
  public static List<ReplyFilter> all() {
    return List.of(new ProblemFilter(), new HandlerFilter(), new HeadersFilter(), new FormFilter());
  }

  /** Runs all the steps, for a reply that passes no response filters. */
  public static void finish(Reply reply, Exchange exchange) {
    all().forEach(step -> step.apply(reply, exchange));
  }

  public abstract void apply(Reply reply, Exchange exchange);

  @Override
  public final void filter(ContainerRequestContext request, ContainerResponseContext response) {
    boolean problem = response.getEntity() instanceof Problem;
    if (!problem && response.getStatus() < 300) {
      return;
    }
    if (request.getProperty(INCLUDED) != null) {
      if (problem) {
        new RestReply(response).setEntity(null); // it would stand in the middle of another's page
      }
    } else if (request.getProperty(Exchange.PROPERTY) instanceof Exchange exchange
        && !exchange.isPage()
        && !exchange.isCommitted()) {
      apply(new RestReply(response), exchange);
    }
  }
}
