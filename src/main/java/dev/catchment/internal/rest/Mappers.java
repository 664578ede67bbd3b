package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.OwnMappers;
import dev.catchment.internal.reflect.Types;
import dev.catchment.internal.vendor.Jackson;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Registers Catchment's mappers. */
public final class Mappers {
  private Mappers() {}

  /** Registers each mapper that would not take anything from one of the application's. */
  public static void register(FeatureContext context, OwnMappers own) {
    Configuration configuration = context.getConfiguration();
    List<Class<?>> taken =
        Stream.concat(
                configuration.getClasses().stream(),
                configuration.getInstances().stream().map(Object::getClass))
            .filter(type -> ExceptionMapper.class.isAssignableFrom(type) && own.isOwn(type))
            .<Class<?>>map(Mappers::exceptionOf)
            .toList();
    for (Class<?> mapper : available()) {
      if (!configuration.isRegistered(mapper)
          && taken.stream().noneMatch(type -> covers(type, exceptionOf(mapper)))) {
        context.register(mapper);
      }
    }
  }

  private static List<Class<?>> available() {
    List<Class<?>> mappers = new ArrayList<>(List.of(ThrowableMapper.class));
    if (Types.isPresent("jakarta.validation.ValidationException")) {
      mappers.add(ValidationMapper.class);
    }
    if (Types.isPresent("jakarta.transaction.TransactionalException")) {
      mappers.add(TransactionalMapper.class);
    }
    if (Types.isPresent(Jackson.MAPPING_EXCEPTION)) {
      mappers.add(JacksonMappers.Processing.class);
      mappers.add(JacksonMappers.Parse.class);
      mappers.add(JacksonMappers.Mapping.class);
    }
    return mappers;
  }

  /** A catch-all covers nothing more specific: it would lose to the server's own mapper. */
  private static boolean covers(Class<?> applications, Class<?> exception) {
    boolean catchAll = applications.isAssignableFrom(RuntimeException.class);
    return applications == exception || (!catchAll && applications.isAssignableFrom(exception));
  }

  private static Class<?> exceptionOf(Class<?> mapper) {
    return Types.raw(Types.argument(mapper, ExceptionMapper.class, 0));
  }
}
