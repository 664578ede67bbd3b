package dev.catchment.internal.rest;

import dev.catchment.Problem;
import dev.catchment.internal.mapping.AccessDeniedRule;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.response.FormFilter;
import dev.catchment.internal.response.RestReply;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Resteasy;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Sends a thrown or returned exception through the pipeline. It runs before the application's
 * response filters, so that they see the real status and the {@link Problem}.
 */
@Priority(1_000_000)
public final class FailureFilter implements ContainerResponseFilter {
  private final Function<ContainerRequestContext, Exchange> exchanges;

  public FailureFilter(Function<ContainerRequestContext, Exchange> exchanges) {
    this.exchanges = exchanges;
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    Object entity = response.getEntity();
    int status = response.getStatus();
    if (status < 300 && !(entity instanceof Throwable) && !(entity instanceof Problem)) {
      return;
    }
    Exchange exchange = exchanges.apply(request);
    Reply reply = new RestReply(response);
    Throwable thrown = Thrown.in(entity);
    if (thrown != null) {
      answer(thrown, true, exchange, reply);
    } else if (entity instanceof Throwable returned && status < 300) {
      answer(returned, false, exchange, reply);
    } else if (entity instanceof Problem problem && status < 300) {
      reply.setStatus(problem.status());
    } else if (status == 403 && Resteasy.ACCESS_DENIED.equals(entity)) {
      Problem denial = AccessDeniedRule.problem(exchange);
      reply.become(denial.status(), Map.of(), denial);
    } else {
      Jersey.relayedError(request.getUriInfo())
          .ifPresent(
              relayed -> {
                reply.headers().clear();
                answer(relayed, false, exchange, reply);
              });
    }
  }

  private static void answer(Throwable thrown, boolean mapped, Exchange exchange, Reply reply) {
    if (exchange.escaping() == null) {
      for (String name : List.copyOf(reply.headers().keySet())) {
        if (Reply.isStale(name, reply.headers().getFirst(name))) {
          reply.headers().remove(name);
        }
      }
      exchange.pipeline().answer(thrown, mapped, exchange, reply);
      if (reply.status() < 300 || exchange.failure() == null) {
        FormFilter.labelEntity(reply); // the later steps pass this answer by
        exchange.transport().restart();
      }
    }
    Throwable escaping = exchange.escaping();
    if (escaping == null || exchange.isPage()) {
      return;
    } else if (escaping instanceof Error error) {
      throw error;
    }
    throw escaping instanceof RuntimeException e ? e : new UndeclaredThrowableException(escaping);
  }
}
