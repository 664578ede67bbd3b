package dev.catchment.internal.rest;

import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Progress;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.render.BodyHeaders;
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

  FailureFilter(EntryFilter entry, RestRuntime runtime) {
    this.entry = entry;
    this.runtime = runtime;
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    Exchange exchange = entry.exchangeOf(request);
    if (runtime == RestRuntime.UNKNOWN) {
      DeferredException.resume(response, exchange);
    }
    Pipeline pipeline = exchange.pipeline();
    Object entity = response.getEntity();
    int status = response.getStatus();
    Throwable mapped = exchange.beginResponse(status);
    Throwable returned = entity instanceof Throwable thrown && status < 300 ? thrown : null;
    Throwable ofMapper = exchange.takeMapperFailure();
    if (exchange.isCommitted()) {
      Throwable known = ofMapper == null ? returned : ofMapper;
      afterCommit(mapped == null ? known : mapped, request, response, exchange);
    } else if (ofMapper != null) {
      replace(response, pipeline.answerBrokenMapper(ofMapper, exchange)).applyTo(response);
    } else if (mapped != null && SpringSecurity.answers(mapped, exchange)) {
      throw unchecked(mapped);
    } else if (mapped != null) {
      rethrowIfEscaping(exchange);
      finish(restoreHeaders(Reply.viewOf(response), exchange.failure()), response, exchange);
    } else if (status == 404
        && entity == null
        && runtime instanceof Jersey jersey
        && jersey.passesOn404(request)) {
      exchange.leaveRest(); // the reply is the next handler's
    } else if (returned != null) {
      Reply answer = pipeline.answer(returned, false, exchange);
      rethrowIfEscaping(exchange);
      dropBodyHeaders(Reply.viewOf(response));
      finish(replace(response, answer), response, exchange);
    } else if (entity instanceof Problem problem && status < 300) {
      response.setStatus(problem.status());
    } else if (status == 403 && runtime instanceof Resteasy resteasy && resteasy.isDenial(entity)) {
      Problem denial = AccessDeniedRule.problem(exchange.request());
      replace(response, Reply.of(denial.status(), Map.of(), denial)).applyTo(response);
    } else if (status >= 300) {
      Throwable relayed = runtime.relayedError(request.getUriInfo()).orElse(null);
      if (relayed != null) {
        Reply answer = pipeline.answer(relayed, false, exchange);
        rethrowIfEscaping(exchange);
        response.getHeaders().clear(); // they are the other service's
        finish(replace(response, answer), response, exchange);
      }
    }
  }

  /** The runtime would append a mapper's answer to the body under way, and end it as complete. */
  private void afterCommit(
      @Nullable Throwable known,
      ContainerRequestContext request,
      ContainerResponseContext response,
      Exchange exchange) {
    Throwable thrown =
        known == null ? mappedByApplication(request, response.getStatus(), exchange) : known;
    if (thrown != null) {
      exchange.pipeline().handleAfterCommit(thrown, exchange);
    }
    if (thrown != null || response.getEntity() instanceof Problem) {
      Reply.dropEntity(response);
    }
  }

  private @Nullable Throwable mappedByApplication(
      ContainerRequestContext request, int status, Exchange exchange) {
    if (status >= 400
        && runtime instanceof Resteasy resteasy
        && exchange
            .request()
            .resource()
            .filter(r -> resteasy.streams(r.getResourceMethod().getAnnotations()))
            .isPresent()) {
      return new IllegalStateException("The stream failed, and a mapper answered " + status);
    }
    return exchange.progress() == Progress.COMMITTED && runtime instanceof Jersey jersey
        ? jersey.mappedException(request.getUriInfo()).orElse(null)
        : null;
  }

  /** The response, with the answer's status, entity and headers. */
  static Reply replace(ContainerResponseContext response, Reply answer) {
    Reply reply = Reply.viewOf(response);
    reply.replaceWith(answer);
    return reply;
  }

  /**
   * Takes the provisional media type off a mapper's problem, and puts back the location that the
   * exception asked for.
   */
  private static Reply restoreHeaders(Reply reply, @Nullable Failure failure) {
    if (reply.entity() instanceof Problem) {
      reply.headers().remove("Content-Type");
    }
    if (failure != null && !failure.verdict().headers().isEmpty()) {
      // The runtime has resolved the location of such an exception as it does without Catchment.
      boolean resolved =
          failure.answeredBy().isEmpty()
              && failure.getException() instanceof WebApplicationException;
      failure
          .verdict()
          .headers()
          .forEach(
              (name, values) -> {
                if (name.equalsIgnoreCase("Location")
                    && !(resolved && reply.headers().containsKey(name))) {
                  reply.headers().put(name, new ArrayList<>(values));
                }
              });
    }
    return reply;
  }

  private static void dropBodyHeaders(Reply reply) {
    Map.copyOf(reply.writtenHeaders())
        .forEach(
            (name, values) -> {
              List<String> kept = BodyHeaders.keep(name, values, 500);
              if (kept.isEmpty()) {
                reply.headers().remove(name);
              } else if (!kept.equals(values)) {
                reply.headers().put(name, new ArrayList<>(kept));
              }
            });
  }

  /**
   * {@link RenderFilter} passes by a success and the answer of an application's mapper, so those
   * are finished here.
   */
  private static void finish(Reply reply, ContainerResponseContext response, Exchange exchange) {
    if (reply.status() < 300 || exchange.failure() == null) {
      exchange.transport().dropBody(reply.status());
      reply.ensureMediaType();
    }
    reply.applyTo(response);
  }

  private static void rethrowIfEscaping(Exchange exchange) {
    Throwable escaping = exchange.escaping();
    if (escaping != null && !exchange.isPage()) {
      throw unchecked(escaping);
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new UndeclaredThrowableException(thrown);
  }
}
