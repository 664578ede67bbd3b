package dev.catchment.internal.rest;

import dev.catchment.internal.core.settings.SettingSources;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.setup.Setup;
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
  private volatile @Nullable Pipeline pipeline;

  @Override
  public Response toResponse(Throwable exception) {
    Exchange exchange =
        MapperReplies.currentExchange(resources)
            .orElseGet(() -> MapperReplies.withoutRequest(pipeline()));
    return exchange.isInRest()
        ? MapperReplies.answer(exception, exchange)
        : MapperReplies.answerAndFinish(exception, exchange);
  }

  private Pipeline pipeline() {
    Pipeline started = pipeline;
    if (started == null) {
      ClassLoader loader = Setup.loader();
      started =
          Setup.pipeline(SettingSources.gather(loader, List.of()), Contributions.NONE, loader);
      pipeline = started;
    }
    return started;
  }
}
