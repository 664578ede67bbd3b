package dev.catchment.internal.rest;

import dev.catchment.Problem;
import dev.catchment.internal.pipeline.ErrorHandling;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.render.Format;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.request.RequestHead;
import dev.catchment.internal.request.RequestTarget;
import dev.catchment.internal.runtime.RestRuntime;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What all of Catchment's mappers do. The application may call one too, so {@link #answer} changes
 * nothing on the wire; {@link FailureFilter} does that, once the answer has become the response.
 */
public final class MapperReplies {
  private static final String DEFERRED = "Catchment-Deferred";

  private MapperReplies() {}

  /** An exception on its way from a mapper to the response filters, as the value of a header. */
  private record Deferred(Throwable thrown) {
    @Override
    public String toString() {
      return "yes";
    }
  }

  /**
   * On an unknown runtime a mapper has no way to its request, so it leaves the answer to {@link
   * #resume}.
   */
  static Response deferred(Throwable thrown, ErrorHandling handling) {
    Problem problem = handling.preview(thrown, withoutRequest(handling));
    return toResponse(
        Reply.of(problem.status(), Map.of(DEFERRED, List.of(new Deferred(thrown))), problem));
  }

  /** Makes a deferred response what the mapper would have answered. */
  static void resume(ContainerResponseContext response, Exchange exchange) {
    if (response.getHeaders().getFirst(DEFERRED) instanceof Deferred deferred) {
      Responses.change(
          response,
          reply ->
              Reply.of(answer(deferred.thrown(), exchange)).over(reply.withoutHeader(DEFERRED)));
    }
  }

  public static Response answer(Throwable thrown, Exchange exchange) {
    Reply reply = exchange.answerAsMapper(thrown);
    // Jersey parses this before any filter, and throws on one that is no URI.
    return toResponse(isUri(reply.header("Location")) ? reply : reply.withoutHeader("Location"));
  }

  /** Where none of Catchment's response filters will run. */
  public static Response answerAndFinish(Throwable thrown, Exchange exchange) {
    Reply reply = exchange.answerAsMapper(thrown);
    if (exchange.isCommitted()) {
      exchange.reportLate(thrown);
      return toResponse(reply.withEntity(null));
    }
    return toResponse(exchange.render(reply));
  }

  /** Without a type, RESTEasy would negotiate one from an Accept header that may be malformed. */
  private static Response toResponse(Reply reply) {
    boolean problem = reply.entity() instanceof Problem;
    Reply typed = problem ? reply.withHeader("Content-Type", Format.JSON.mediaType()) : reply;
    return typed.withMediaType().toResponse();
  }

  private static boolean isUri(List<Object> values) {
    try {
      return values.size() == 1 && !new URI(String.valueOf(values.get(0))).toString().isEmpty();
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Jakarta REST gives a mapper no way to the request's properties, so the runtime is asked. */
  public static Optional<Exchange> currentExchange(RestRuntime runtime, ResourceContext resources) {
    return runtime
        .requestProperty(resources, Exchange.PROPERTY)
        .filter(Exchange.class::isInstance)
        .map(Exchange.class::cast);
  }

  /** For a mapper that is called on a thread that serves no request. */
  public static Exchange withoutRequest(ErrorHandling handling) {
    return new Exchange(new NoRequest(), Transport.NONE, handling);
  }

  private static final class NoRequest implements RequestHead {
    @Override
    public RequestTarget target() {
      return new RequestTarget("-", "", "/", null);
    }

    @Override
    public @Nullable String header(String name) {
      return null;
    }

    @Override
    public Map<String, List<String>> headers() {
      return Map.of();
    }

    @Override
    public boolean isAnonymous() {
      return true;
    }
  }
}
