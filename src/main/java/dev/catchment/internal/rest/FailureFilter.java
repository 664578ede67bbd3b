package dev.catchment.internal.rest;

import dev.catchment.Problem;
import dev.catchment.internal.core.rules.AccessDeniedRule;
import dev.catchment.internal.pipeline.BodyHeaders;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Progress;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.response.FormFilter;
import dev.catchment.internal.response.RestReply;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Resteasy;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The first response filter. It acts on a mapper's answer, and answers the failures that reach no
 * mapper, so that the application's filters see the real status and the {@link Problem}.
 */
@Priority(1_000_000)
public final class FailureFilter implements ContainerResponseFilter {
  private final Function<ContainerRequestContext, Exchange> exchanges;

  FailureFilter(Function<ContainerRequestContext, Exchange> exchanges) {
    this.exchanges = exchanges;
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    Exchange exchange = exchanges.apply(request);
    Exchange.Mapped mapped = exchange.beginResponse();
    Reply reply = new RestReply(response);
    Object entity = reply.entity();
    int status = reply.status();
    if (mapped != null && mapped.status() != status) {
      exchange.forgetFailure();
      mapped = null;
    }
    Throwable returned = entity instanceof Throwable thrown && status < 300 ? thrown : null;
    Throwable ofMapper = exchange.takeMapperFailure();
    if (exchange.isCommitted()) {
      Throwable known = ofMapper == null ? returned : ofMapper;
      tooLate(mapped == null ? known : mapped.thrown(), request, exchange, reply);
    } else if (ofMapper != null) {
      exchange.pipeline().mapperFailed(ofMapper, null, exchange, reply);
    } else if (mapped != null) {
      takeOver(exchange, reply);
    } else if (returned != null) {
      answer(returned, exchange, reply);
    } else if (entity instanceof Problem problem && status < 300) {
      reply.setStatus(problem.status());
    } else if (status == 403 && Resteasy.ACCESS_DENIED.equals(entity)) {
      Problem denial = AccessDeniedRule.problem(exchange);
      reply.become(denial.status(), Map.of(), denial);
    } else if (status >= 300) {
      Jersey.relayedError(request.getUriInfo())
          .ifPresent(
              relayed -> {
                reply.headers().clear();
                answer(relayed, exchange, reply);
              });
    }
  }

  /** The runtime would append a mapper's answer to the body under way, and end it as complete. */
  private static void tooLate(
      @Nullable Throwable known, ContainerRequestContext request, Exchange exchange, Reply reply) {
    Throwable thrown = known == null ? mappedByApplication(request, exchange, reply) : known;
    if (thrown != null) {
      exchange.pipeline().brokeOff(thrown, exchange);
    }
    if (thrown != null || reply.entity() instanceof Problem) {
      reply.setEntity(null);
    }
  }

  private static @Nullable Throwable mappedByApplication(
      ContainerRequestContext request, Exchange exchange, Reply reply) {
    if (reply.status() >= 400
        && exchange
            .resource()
            .filter(r -> Resteasy.streams(r.getResourceMethod().getAnnotations()))
            .isPresent()) {
      return new IllegalStateException(
          "The stream failed, and a mapper answered " + reply.status());
    }
    return exchange.progress() == Progress.COMMITTED
        ? Jersey.mappedThrowable(request.getUriInfo()).orElse(null)
        : null;
  }

  /** Undoes what the mapper and the runtime did to the answer for want of these filters. */
  private static void takeOver(Exchange exchange, Reply reply) {
    if (reply.entity() instanceof Problem) {
      reply.headers().remove("Content-Type");
    }
    exchange
        .failureHeaders()
        .forEach(
            (name, values) -> {
              if (name.equalsIgnoreCase("Location")) {
                reply.headers().put(name, new ArrayList<>(values));
              }
            });
    settle(exchange, reply);
  }

  private static void answer(Throwable thrown, Exchange exchange, Reply reply) {
    MultivaluedMap<String, String> written =
        Response.ok().replaceAll(reply.headers()).build().getStringHeaders();
    for (String name : List.copyOf(written.keySet())) {
      List<String> kept = BodyHeaders.keep(name, written.getOrDefault(name, List.of()), 500);
      if (kept.isEmpty()) {
        reply.headers().remove(name);
      } else if (!kept.equals(written.get(name))) {
        reply.headers().put(name, new ArrayList<>(kept));
      }
    }
    exchange.pipeline().answer(thrown, false, exchange, reply);
    settle(exchange, reply);
  }

  private static void settle(Exchange exchange, Reply reply) {
    Throwable escaping = exchange.escaping();
    if (escaping != null && !exchange.isPage()) {
      if (escaping instanceof Error error) {
        throw error;
      }
      throw escaping instanceof RuntimeException e ? e : new UndeclaredThrowableException(escaping);
    }
    if (reply.status() < 300 || exchange.failure() == null) {
      FormFilter.labelEntity(reply); // the later steps pass this answer by
      exchange.transport().restart(reply.status());
    }
  }
}
