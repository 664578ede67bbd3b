package dev.catchment.internal.setup;

import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rest.FailureMapper;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.reflect.Causes;
import io.quarkus.arc.properties.IfBuildProperty;
import jakarta.annotation.Priority;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers where the server scans for providers but {@link CatchmentFeature} is not installed, as
 * under {@code jakarta.ws.rs.loadServices=false}. No filter of ours runs there, so it finishes the
 * reply itself.
 */
@Provider
@Priority(9000)
// Nobody sets this, so Quarkus leaves the class out. With any catch-all it would not pass on a 404.
@IfBuildProperty(name = "dev.catchment.scanned-mapper", stringValue = "true")
@SuppressWarnings("NullAway.Init") // the runtime injects the field
public class ScannedMapper implements ExceptionMapper<Throwable> {
  @Context private ResourceContext resources;

  private @Nullable RestRuntime runtime;
  private @Nullable Pipeline pipeline;
  private boolean started;

  @Override
  public Response toResponse(Throwable exception) {
    Exchange exchange =
        FailureMapper.findExchange(runtime(), resources)
            .or(() -> pipeline().map(own -> new Exchange(Request.NONE, Transport.NONE, own)))
            .orElse(null);
    if (exchange == null) {
      return unmapped(exception);
    }
    Reply reply = FailureMapper.replyTo(exception, exchange);
    if (exchange.isInRest()) {
      return FailureMapper.responseOf(reply);
    } else if (exchange.isCommitted()) {
      exchange.pipeline().handleAfterCommit(exception, exchange);
      // The reply stays as it is, because the servlet filter may be about to send it.
      return Reply.of(reply.status(), reply.headers(), null).toResponse();
    }
    exchange.pipeline().render(reply, exchange);
    exchange.deliver(reply);
    reply.ensureMediaType();
    return reply.toResponse();
  }

  /** What the runtime does with an exception that has no mapper. */
  private static Response unmapped(Throwable exception) {
    if (exception instanceof WebApplicationException own) {
      return own.getResponse();
    }
    throw Causes.rethrow(exception);
  }

  private synchronized RestRuntime runtime() {
    if (runtime == null) {
      runtime = RestRuntime.installed();
    }
    return runtime;
  }

  private synchronized Optional<Pipeline> pipeline() {
    if (!started) {
      started = true;
      try {
        pipeline =
            Wiring.withoutWar(List.of(), Contributions.NONE, RegisteredExtensions.NONE, runtime())
                .pipeline();
      } catch (RuntimeException | LinkageError cannotStart) {
        StartupLog.off(cannotStart);
      }
    }
    return Optional.ofNullable(pipeline);
  }
}
