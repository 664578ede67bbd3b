package dev.catchment.internal.rest;

import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.render.BodyHeaders;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.request.Progress;
import dev.catchment.internal.rules.AccessDeniedRule;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import jakarta.annotation.Priority;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The first response filter. It acts on a mapper's answer, and answers the failures that reach no
 * mapper, so that the application's filters see the real status and the {@link Problem}.
 */
@Priority(1_000_000)
public final class FailureFilter implements ContainerResponseFilter {
  private final EntryFilter entry;
  private final RestRuntime runtime;

  public FailureFilter(EntryFilter entry, RestRuntime runtime) {
    this.entry = entry;
    this.runtime = runtime;
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    Exchange exchange = entry.exchangeOf(request);
    if (runtime == RestRuntime.UNKNOWN) {
      MapperReplies.resume(response, exchange);
    }
    Object entity = response.getEntity();
    int status = response.getStatus();
    Throwable mapped = exchange.beginResponse(status);
    Throwable returned = entity instanceof Throwable thrown && status < 300 ? thrown : null;
    Throwable ofMapper = exchange.takeMapperFailure();
    if (exchange.isCommitted()) {
      Throwable known = ofMapper == null ? returned : ofMapper;
      tooLate(mapped == null ? known : mapped, request, response, exchange);
    } else if (ofMapper != null) {
      Responses.change(response, reply -> exchange.answerMapperFailure(ofMapper).over(reply));
    } else if (mapped != null && exchange.isLeftToOthers(mapped)) {
      throw unchecked(mapped);
    } else if (mapped != null) {
      Responses.change(response, reply -> settle(takeOver(reply, exchange.failure()), exchange));
    } else if (status == 404
        && entity == null
        && runtime instanceof Jersey jersey
        && jersey.passesOn404(request)) {
      exchange.leaveRest(); // the reply is the next handler's
    } else if (returned != null) {
      Responses.change(
          response,
          reply -> settle(exchange.answer(returned).over(withoutBodyHeaders(reply)), exchange));
    } else if (entity instanceof Problem problem && status < 300) {
      response.setStatus(problem.status());
    } else if (status == 403 && runtime instanceof Resteasy resteasy && resteasy.isDenial(entity)) {
      Problem denial = AccessDeniedRule.problem(exchange);
      Responses.change(response, Reply.of(denial.status(), Map.of(), denial)::over);
    } else if (status >= 300) {
      runtime
          .relayedError(request.getUriInfo())
          .ifPresent(
              relayed ->
                  Responses.change(response, reply -> settle(exchange.answer(relayed), exchange)));
    }
  }

  /** The runtime would append a mapper's answer to the body under way, and end it as complete. */
  private void tooLate(
      @Nullable Throwable known,
      ContainerRequestContext request,
      ContainerResponseContext response,
      Exchange exchange) {
    Throwable thrown =
        known == null ? mappedByApplication(request, response.getStatus(), exchange) : known;
    if (thrown != null) {
      exchange.reportLate(thrown);
    }
    if (thrown != null || response.getEntity() instanceof Problem) {
      Responses.dropEntity(response);
    }
  }

  private @Nullable Throwable mappedByApplication(
      ContainerRequestContext request, int status, Exchange exchange) {
    if (status >= 400
        && runtime instanceof Resteasy resteasy
        && exchange
            .resource()
            .filter(r -> resteasy.streams(r.getResourceMethod().getAnnotations()))
            .isPresent()) {
      return new IllegalStateException("The stream failed, and a mapper answered " + status);
    }
    return exchange.progress() == Progress.COMMITTED && runtime instanceof Jersey jersey
        ? jersey.mappedException(request.getUriInfo()).orElse(null)
        : null;
  }

  /** Undoes what the mapper and the runtime did to the answer for want of these filters. */
  private static Reply takeOver(Reply reply, @Nullable Failure failure) {
    Map<String, List<Object>> asked = failure == null ? Map.of() : failure.askedHeaders();
    // The runtime has resolved this one's location as it does without Catchment.
    boolean resolved =
        failure != null
            && failure.answeredBy().isEmpty()
            && failure.getException() instanceof WebApplicationException;
    return reply.edit(
        headers -> {
          if (reply.entity() instanceof Problem) {
            headers.remove("Content-Type");
          }
          asked.forEach(
              (name, values) -> {
                if (name.equalsIgnoreCase("Location") && !(resolved && headers.containsKey(name))) {
                  headers.put(name, new ArrayList<>(values));
                }
              });
        });
  }

  private static Reply withoutBodyHeaders(Reply reply) {
    return reply.edit(
        headers ->
            reply
                .writtenHeaders()
                .forEach(
                    (name, values) -> {
                      List<String> kept = BodyHeaders.keep(name, values, 500);
                      if (kept.isEmpty()) {
                        headers.remove(name);
                      } else if (!kept.equals(values)) {
                        headers.put(name, new ArrayList<>(kept));
                      }
                    }));
  }

  private static Reply settle(Reply reply, Exchange exchange) {
    Throwable escaping = exchange.escaping();
    if (escaping != null && !exchange.isPage()) {
      throw unchecked(escaping);
    }
    if (reply.status() >= 300 && exchange.failure() != null) {
      return reply;
    }
    exchange.dropBody(reply.status()); // rendering passes this answer by
    return reply.withMediaType();
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new UndeclaredThrowableException(thrown);
  }
}
