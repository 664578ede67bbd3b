package dev.catchment.internal.rest;

import dev.catchment.internal.core.unwrap.ApplicationMappers;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.vendor.Jackson;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Registers Catchment's mappers. */
public final class Mappers {
  private Mappers() {}

  /** Registers each mapper that would not take anything from one of the application's. */
  public static void register(
      FeatureContext context, ApplicationMappers own, Function<Throwable, Response> replies) {
    Configuration configuration = context.getConfiguration();
    List<Class<?>> taken =
        Stream.concat(
                configuration.getClasses().stream(),
                configuration.getInstances().stream().map(Object::getClass))
            .filter(type -> ExceptionMapper.class.isAssignableFrom(type) && own.isOwn(type))
            .<Class<?>>map(Mappers::exceptionOf)
            .toList();
    for (Object mapper : available(replies)) {
      if (taken.stream().noneMatch(type -> covers(type, exceptionOf(mapper.getClass())))) {
        context.register(mapper);
      }
    }
  }

  private static List<Object> available(Function<Throwable, Response> replies) {
    List<Object> mappers = new ArrayList<>(List.of(new ThrowableMapper(replies)));
    if (Types.isPresent("jakarta.validation.ValidationException")) {
      mappers.add(new ValidationMapper(replies));
    }
    if (Types.isPresent("jakarta.transaction.TransactionalException")) {
      mappers.add(new TransactionalMapper(replies));
    }
    if (Types.isPresent(Jackson.MAPPING_EXCEPTION)) {
      mappers.addAll(JacksonMappers.all(replies));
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
