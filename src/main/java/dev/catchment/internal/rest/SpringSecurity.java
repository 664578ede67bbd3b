package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.rules.AccessDeniedRule;
import dev.catchment.internal.rules.HttpErrorRule;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.support.reflect.Causes;

/**
 * Spring Security answers its own exceptions in a servlet filter, as with a redirect to its login
 * page.
 */
final class SpringSecurity {
  private SpringSecurity() {}

  static boolean hasThrown(Throwable thrown) {
    return Causes.any(Causes.of(thrown), AccessDeniedRule::isOfSpringSecurity);
  }

  /** Whether the exception is to leave Jakarta REST unanswered, for that filter. */
  static boolean answers(Throwable thrown, Exchange exchange) {
    return hasThrown(thrown) && canReachFilter(exchange) && !hasOtherAnswer(thrown, exchange);
  }

  /** No servlet filter waits for an exception on another thread. */
  private static boolean canReachFilter(Exchange exchange) {
    return exchange.request() instanceof RestRequest request
        && request.letsExceptionsOut()
        && !exchange.transport().isAsync()
        && !exchange.isCommitted();
  }

  /** Whether the application has asked for another answer to this very exception. */
  private static boolean hasOtherAnswer(Throwable thrown, Exchange exchange) {
    Pipeline pipeline = exchange.pipeline();
    Throwable inner = pipeline.wrappers().unwrap(thrown);
    return HttpErrorRule.hasOwnStatus(inner)
        || pipeline.settings().statuses().find(inner).isPresent()
        || pipeline.mappers().find(exchange.request(), inner.getClass()).isPresent()
        || pipeline.filters().filters().stream()
            .map(RegisteredFilter::type)
            .anyMatch(type -> type.isInstance(inner) && !ApplicationMappers.isCatchAll(type));
  }
}
