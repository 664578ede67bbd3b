package dev.catchment.internal.rest;

import dev.catchment.Problem;
import dev.catchment.internal.core.render.Format;
import dev.catchment.internal.core.request.RequestTarget;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.response.FormFilter;
import dev.catchment.internal.response.PlainReply;
import dev.catchment.internal.response.ReplyFilter;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Resteasy;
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
final class MapperReplies {
  private MapperReplies() {}

  static Response answer(Throwable thrown, Exchange exchange) {
    Reply reply = decide(thrown, exchange);
    exchange.setMapped(new Exchange.Mapped(thrown, reply.status()));
    // Jersey parses this before any filter, and throws on one that is no URI.
    if (!isUri(reply.headers().getOrDefault("Location", List.of()))) {
      reply.headers().remove("Location");
    }
    return toResponse(reply);
  }

  static Response answerAndFinish(Throwable thrown, Exchange exchange) {
    Reply reply = decide(thrown, exchange);
    if (exchange.isCommitted()) {
      exchange.pipeline().brokeOff(thrown, exchange);
      reply.setEntity(null);
    } else {
      ReplyFilter.finish(reply, exchange);
    }
    return toResponse(reply);
  }

  private static Reply decide(Throwable thrown, Exchange exchange) {
    Reply reply = new PlainReply();
    if (exchange.isCommitted() || exchange.escaping() != null) {
      Problem problem = exchange.pipeline().preview(thrown, exchange);
      reply.become(problem.status(), Map.of(), problem);
    } else {
      exchange.pipeline().answer(thrown, true, exchange, reply);
    }
    return reply;
  }

  private static Response toResponse(Reply reply) {
    // Without a type, RESTEasy would negotiate one from an Accept header that may be malformed.
    if (reply.entity() instanceof Problem) {
      reply.headers().putSingle("Content-Type", Format.JSON.mediaType());
    }
    FormFilter.labelEntity(reply);
    return Response.status(reply.status())
        .replaceAll(reply.headers())
        .entity(reply.entity())
        .build();
  }

  private static boolean isUri(List<Object> values) {
    try {
      return values.size() == 1 && !new URI(String.valueOf(values.get(0))).toString().isEmpty();
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Jakarta REST gives a mapper no way to the request's properties, so each runtime is asked. */
  static Optional<Exchange> currentExchange(ResourceContext resources) {
    return Resteasy.requestProperty(Exchange.PROPERTY)
        .or(
            () ->
                Jersey.currentRequest(resources)
                    .map(request -> request.getProperty(Exchange.PROPERTY)))
        .filter(Exchange.class::isInstance)
        .map(Exchange.class::cast);
  }

  /** For a mapper that is called on a thread that serves no request. */
  static Exchange withoutRequest(Pipeline pipeline) {
    return new Exchange(new NoRequest(), pipeline, false);
  }

  private static final class NoRequest implements Transport {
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
