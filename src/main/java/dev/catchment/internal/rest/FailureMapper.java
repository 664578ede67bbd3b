package dev.catchment.internal.rest;

import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.render.Format;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestRuntime;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;

/**
 * What all of Catchment's exception mappers do. A subclass only names the exception and the
 * priority. The application may call a mapper too, so this changes nothing on the wire. {@link
 * FailureFilter} does that, once the answer has become the response.
 */
public abstract class FailureMapper<E extends Throwable> implements ExceptionMapper<E> {
  /** The priority that lets an application's own catch-all win. */
  static final int CATCH_ALL = 8999;

  final EntryFilter entry;

  FailureMapper(EntryFilter entry) {
    this.entry = entry;
  }

  @Override
  public Response toResponse(E thrown) {
    RestRuntime runtime = entry.pipeline().runtime();
    if (runtime == RestRuntime.UNKNOWN) {
      return DeferredException.toResponse(thrown, entry.pipeline());
    }
    Optional<ContainerRequestContext> request = entry.currentRequest();
    if (request.isEmpty() && entry.isLeftToServletFilter()) {
      return Response.serverError().build();
    } else if (thrown instanceof WebApplicationException error
        && error.getResponse().getStatus() == 404
        && runtime instanceof Jersey jersey
        && request.filter(jersey::passesOn404).isPresent()) {
      return error.getResponse();
    }
    Exchange exchange = entry.currentExchange(request);
    if (runtime instanceof Cxf cxf) {
      cxf.forgetResourceOutput();
    }
    return responseOf(replyTo(thrown, exchange));
  }

  /**
   * The reply that a mapper gives. Once the response is committed, {@link FailureFilter} reports
   * the failure instead.
   */
  public static Reply replyTo(Throwable thrown, Exchange exchange) {
    Pipeline pipeline = exchange.pipeline();
    Failure first = exchange.failure();
    Reply reply = exchange.mappedReplyTo(thrown);
    if (reply != null) {
      return reply; // Payara's mapper for EJBException asks twice about the cause
    } else if (exchange.isCommitted()
        || exchange.escaping() != null
        || SpringSecurity.answers(thrown, exchange)) {
      reply = pipeline.preview(thrown, exchange.request());
    } else if (exchange.isSendingMappedReply() && first != null) {
      reply =
          pipeline.repeat(first, thrown); // CXF also maps what goes wrong with a mapped response
    } else {
      reply = pipeline.answer(thrown, true, exchange);
    }
    exchange.noteMapped(thrown, reply);
    return reply;
  }

  /**
   * The response that a mapper can hand to the runtime. {@link FailureFilter} undoes what this
   * changes.
   */
  public static Response responseOf(Reply reply) {
    if (reply.entity() instanceof Problem && reply.status() >= 400 && reply.headers().isEmpty()) {
      // Most replies are of this kind. They get the same as below, without a copy of the headers.
      return Response.status(reply.status())
          .type(Format.JSON.mediaType())
          .entity(reply.entity())
          .build();
    }
    // Jersey parses the location before any filter, and throws on one that is no URI.
    if (!isUri(reply.headers().getOrDefault("Location", List.of()))) {
      reply.headers().remove("Location");
    }
    // Without a type, RESTEasy would negotiate one from an Accept header that may be malformed.
    if (reply.entity() instanceof Problem) {
      reply.setHeader("Content-Type", Format.JSON.mediaType());
    }
    reply.ensureMediaType();
    return reply.toResponse();
  }

  private static boolean isUri(List<Object> values) {
    try {
      return values.size() == 1 && !new URI(String.valueOf(values.get(0))).toString().isEmpty();
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** The exchange in the properties of this thread's request. */
  public static Optional<Exchange> findExchange(RestRuntime runtime, ResourceContext resources) {
    return runtime
        .requestProperty(resources, Exchange.PROPERTY)
        .filter(Exchange.class::isInstance)
        .map(Exchange.class::cast);
  }
}
