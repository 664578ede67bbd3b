package dev.catchment.internal.mapper;

import dev.catchment.internal.reflect.Types;
import dev.catchment.internal.vendor.Runtimes;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.util.Optional;
import java.util.stream.Stream;

/** Registers Catchment's mappers, and tells the application's from everyone else's. */
public final class Mappers {
  private static final String VALIDATION = "jakarta.validation.ValidationException";
  private static final String TRANSACTIONAL = "jakarta.transaction.TransactionalException";

  private Mappers() {}

  /** Registers each mapper whose exception exists and has no mapper of the application's. */
  public static void register(FeatureContext context) {
    Configuration configuration = context.getConfiguration();
    if (isFree(Throwable.class.getName(), configuration)
        && !configuration.isRegistered(ThrowableMapper.class)) {
      context.register(ThrowableMapper.class);
    }
    if (isFree(VALIDATION, configuration)) {
      context.register(ValidationMapper.class);
    }
    if (isFree(TRANSACTIONAL, configuration)) {
      context.register(TransactionalMapper.class);
    }
  }

  private static boolean isFree(String exception, Configuration configuration) {
    return Types.isPresent(exception)
        && Stream.concat(
                configuration.getClasses().stream(),
                configuration.getInstances().stream().map(Object::getClass))
            .filter(type -> ExceptionMapper.class.isAssignableFrom(type) && isApplications(type))
            .map(type -> Types.raw(Types.argument(type, ExceptionMapper.class, 0)))
            .noneMatch(type -> type.getName().equals(exception));
  }

  /** The application's own mapper for the exception, if that is the one the runtime would pick. */
  public static Optional<ExceptionMapper<Throwable>> ofApplication(
      Providers providers, Throwable exception) {
    return nearest(providers, exception).filter(mapper -> isApplications(mapper.getClass()));
  }

  /** Whether a mapper that came with the server would take the exception. */
  public static boolean isTakenByServer(Providers providers, Throwable exception) {
    return nearest(providers, exception)
        .filter(mapper -> Runtimes.owns(mapper.getClass().getName()))
        .isPresent();
  }

  @SuppressWarnings("unchecked") // the mapper is for this very exception's class
  private static Optional<ExceptionMapper<Throwable>> nearest(
      Providers providers, Throwable exception) {
    return Optional.ofNullable(
        providers.getExceptionMapper((Class<Throwable>) exception.getClass()));
  }

  private static boolean isApplications(Class<?> mapper) {
    return !Runtimes.owns(mapper.getName())
        && !mapper.getName().startsWith(Mappers.class.getPackageName());
  }
}
