package dev.catchment.internal.core.unwrap;

import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.spi.ApplicationCode;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.Optional;

/** The application's own exception mappers, which win over Catchment. */
public record ApplicationMappers(ApplicationCode applicationCode) {
  /** The application's own mapper for the exception, if that is the one the runtime would pick. */
  @SuppressWarnings("unchecked") // the mapper is for this very exception's class
  public Optional<ExceptionMapper<Throwable>> find(Request request, Throwable exception) {
    return request
        .providers()
        .map(providers -> providers.getExceptionMapper((Class<Throwable>) exception.getClass()))
        .filter(mapper -> isOwn(mapper.getClass()));
  }

  public boolean isOwn(Class<?> mapper) {
    return applicationCode.contains(mapper);
  }
}
