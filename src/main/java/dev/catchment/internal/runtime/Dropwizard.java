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

  /** One of those mappers has a status for a body that is no form, which Jersey makes a 500. */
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
