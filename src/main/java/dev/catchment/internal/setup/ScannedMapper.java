package dev.catchment.internal.setup;

import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.ErrorHandling;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.rest.MapperReplies;
import dev.catchment.internal.runtime.RestRuntime;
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

  private @Nullable ErrorHandling handling;
  private boolean started;

  @Override
  public Response toResponse(Throwable exception) {
    Exchange exchange =
        MapperReplies.currentExchange(RestRuntime.installed(), resources)
            .or(() -> handling().map(MapperReplies::withoutRequest))
            .orElse(null);
    if (exchange == null) {
      return unmapped(exception);
    }
    return exchange.isInRest()
        ? MapperReplies.answer(exception, exchange)
        : MapperReplies.answerAndFinish(exception, exchange);
  }

  /** What the runtime does with an exception that has no mapper. */
  @SuppressWarnings("unchecked") // so that a checked exception goes on as itself
  private static <E extends Throwable> Response unmapped(Throwable exception) throws E {
    if (exception instanceof WebApplicationException own) {
      return own.getResponse();
    }
    throw (E) exception;
  }

  private synchronized Optional<ErrorHandling> handling() {
    if (!started) {
      started = true;
      try {
        handling =
            Wiring.withoutWar(List.of(), Contributions.NONE, RestRuntime.installed()).handling();
      } catch (RuntimeException | LinkageError cannotStart) {
        StartupLog.off(cannotStart);
      }
    }
    return Optional.ofNullable(handling);
  }
}
