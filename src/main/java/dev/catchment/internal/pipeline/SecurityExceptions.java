package dev.catchment.internal.pipeline;

import dev.catchment.internal.config.ByClass;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.AccessDeniedRule;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.support.reflect.Causes;

/** A security framework answers its own exceptions, as with a redirect to its login page. */
public record SecurityExceptions(
    Wrappers wrappers, ApplicationMappers mappers, FilterChain filters, ByClass<Integer> statuses) {

  boolean isOne(Throwable thrown) {
    return Causes.any(Causes.of(thrown), AccessDeniedRule::isOfSpringSecurity);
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
