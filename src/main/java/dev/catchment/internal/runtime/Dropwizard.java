package dev.catchment.internal.runtime;

import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.core.Configuration;
import java.util.Optional;
import java.util.Set;

/** Dropwizard, whose own exception mappers the application has to turn off. */
public final class Dropwizard {
  private static final boolean PRESENT = Types.isPresent("io.dropwizard.core.Application");
  private static final Set<String> MAPPERS =
      Set.of("io.dropwizard.core.setup.ExceptionMapperBinder");

  private Dropwizard() {}

  public static boolean hasOwnMappers(Configuration application) {
    return application.getInstances().stream().anyMatch(component -> Types.isA(component, MAPPERS));
  }

  /**
   * Dropwizard's mappers answer 415 if a {@code @FormParam} meets a body that is not a form.
   * Without them Jersey answers 500, so this keeps the 415.
   */
  public static Optional<Integer> clientErrorStatus(Throwable exception) {
    return PRESENT
            && Frames.says(
                exception,
                "The @FormParam is utilized when the content type",
                Jersey.PACKAGE + "server.internal.inject.FormParamValueParamProvider")
        ? Optional.of(415)
        : Optional.empty();
  }
}
