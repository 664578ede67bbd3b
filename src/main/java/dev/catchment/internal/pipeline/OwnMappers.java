package dev.catchment.internal.pipeline;

import dev.catchment.internal.vendor.Runtimes;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.util.Optional;

/** The application's own exception mappers, which win over Catchment. */
public final class OwnMappers {
  private OwnMappers() {}

  /** The application's own mapper for the exception, if that is the one the runtime would pick. */
  @SuppressWarnings("unchecked") // the mapper is for this very exception's class
  public static Optional<ExceptionMapper<Throwable>> find(
      Providers providers, Throwable exception) {
    return Optional.ofNullable(
            providers.getExceptionMapper((Class<Throwable>) exception.getClass()))
        .filter(mapper -> isOwn(mapper.getClass()));
  }

  public static boolean isOwn(Class<?> mapper) {
    return !Runtimes.owns(mapper.getName())
        && !mapper.getName().startsWith("dev.catchment.internal.");
  }
}
