package dev.catchment.internal.setup;

import dev.catchment.internal.core.Contributions;
import dev.catchment.internal.core.ErrorHandling;
import dev.catchment.internal.exchange.Exchange;
import dev.catchment.internal.rest.MapperReplies;
import jakarta.annotation.Priority;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers where the server scans for providers but {@link CatchmentFeature} is not installed, as
 * under {@code jakarta.ws.rs.loadServices=false}. No filter of ours runs there, so it finishes the
 * reply itself.
 */
@Provider
@Priority(9000)
@SuppressWarnings("NullAway.Init") // the runtime injects the field
public class ScannedMapper implements ExceptionMapper<Throwable> {
  @Context private ResourceContext resources;

  private volatile @Nullable ErrorHandling handling;

  @Override
  public Response toResponse(Throwable exception) {
    Exchange exchange =
        Wiring.runtimes()
            .flatMap(runtime -> MapperReplies.currentExchange(runtime, resources).stream())
            .findFirst()
            .orElseGet(() -> MapperReplies.withoutRequest(handling()));
    return exchange.isInRest()
        ? MapperReplies.answer(exception, exchange)
        : MapperReplies.answerAndFinish(exception, exchange);
  }

  private ErrorHandling handling() {
    ErrorHandling started = handling;
    if (started == null) {
      started = Wiring.withoutWar(List.of(), Contributions.NONE, Wiring.vendors()).handling();
      handling = started;
    }
    return started;
  }
}
