package dev.catchment.internal.core;

import dev.catchment.internal.core.filters.FilterChain;
import dev.catchment.internal.core.filters.RegisteredFilter;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.settings.ByClass;
import dev.catchment.internal.core.spi.Meaning;
import dev.catchment.internal.core.spi.Vendors;
import dev.catchment.internal.core.unwrap.ApplicationMappers;
import dev.catchment.internal.core.unwrap.Wrappers;
import dev.catchment.internal.support.reflect.Causes;

/** A security framework answers its own exceptions, as with a redirect to its login page. */
public record SecurityExceptions(
    Wrappers wrappers,
    ApplicationMappers mappers,
    FilterChain filters,
    ByClass<Integer> statuses,
    Vendors vendors) {

  boolean isOne(Throwable thrown) {
    return Causes.any(Causes.of(thrown), cause -> vendors.is(cause, Meaning.SECURITY));
  }

  /** Whether this is one, and the application has asked for no other answer to it. */
  boolean isLeftToFramework(Throwable thrown, Request request) {
    if (!isOne(thrown)) {
      return false;
    }
    Throwable inner = wrappers.unwrap(thrown);
    return !FilterChain.hasOwnStatus(inner)
        && statuses.find(inner).isEmpty()
        && mappers.find(request, inner.getClass()).isEmpty()
        && filters.filters().stream()
            .map(RegisteredFilter::type)
            .noneMatch(type -> type.isInstance(inner) && !ApplicationMappers.isCatchAll(type));
  }
}
