package dev.catchment.internal.runtime;

import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.Optional;

/** The application's own exception mappers, which win over Catchment. */
public record ApplicationMappers(ApplicationCode applicationCode) {

  /** The application's own mapper for the class, if that is the one the runtime would pick. */
  @SuppressWarnings("unchecked") // each caller hands it an exception of this class
  public Optional<ExceptionMapper<Throwable>> find(Request request, Class<?> exception) {
    return request
        .providers()
        .map(providers -> providers.getExceptionMapper((Class<Throwable>) exception))
        .filter(mapper -> isOwn(mapper.getClass()));
  }

  /** Whether that mapper exists and is no catch-all, which says nothing about the exception. */
  public boolean haveSpecific(Request request, Class<?> exception) {
    return find(request, exception).filter(own -> !isCatchAll(typeOf(own.getClass()))).isPresent();
  }

  public boolean isOwn(Class<?> mapper) {
    return applicationCode.contains(mapper);
  }

  /** The exception class that a mapper takes. */
  public static Class<?> typeOf(Class<?> mapper) {
    return Types.raw(Types.argument(mapper, ExceptionMapper.class, 0));
  }

  public static boolean isCatchAll(Class<?> mapped) {
    return mapped.isAssignableFrom(RuntimeException.class);
  }
}
