package dev.catchment.internal.rest;

import dev.catchment.internal.core.spi.DelegatingMapper;
import dev.catchment.internal.core.spi.RuntimeHooks;
import dev.catchment.internal.core.spi.Vendor;
import dev.catchment.internal.core.spi.Vendors;
import dev.catchment.internal.core.unwrap.ApplicationMappers;
import dev.catchment.internal.support.reflect.Types;
import jakarta.annotation.Priority;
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
      FeatureContext context,
      RuntimeHooks runtime,
      ApplicationMappers own,
      Vendors vendors,
      Function<Throwable, Response> replies) {
    Configuration configuration = context.getConfiguration();
    List<Class<?>> taken =
        Stream.concat(
                configuration.getClasses().stream(),
                configuration.getInstances().stream().map(Object::getClass))
            .filter(type -> ExceptionMapper.class.isAssignableFrom(type) && own.isOwn(type))
            .<Class<?>>map(Mappers::exceptionOf)
            .toList();
    List<Object> all = new ArrayList<>(List.of(new CatchAll(replies)));
    if (runtime.showsMappers()) {
      vendors.all(Vendor.class).forEach(vendor -> all.addAll(vendor.mappers(replies)));
    }
    for (Object mapper : all) {
      if (taken.stream().noneMatch(type -> covers(type, exceptionOf(mapper.getClass())))) {
        context.register(mapper);
      }
    }
  }

  /** Takes what no other mapper does. Its priority lets an application's own catch-all win. */
  @Priority(8999)
  public static final class CatchAll extends DelegatingMapper<Throwable> {
    CatchAll(Function<Throwable, Response> replies) {
      super(replies);
    }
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
