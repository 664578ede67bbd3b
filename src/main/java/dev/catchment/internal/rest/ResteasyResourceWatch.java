package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import org.jboss.resteasy.spi.HttpRequest;
import org.jboss.resteasy.spi.ResteasyProviderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Hears of each exception of a resource, because RESTEasy drops some without asking a mapper.
 * RESTEasy shows them all to its validator first, so this stands in for that validator. Liberty
 * hides the validator's interfaces, so they are found by name. Public for RESTEasy's reflection.
 */
public final class ResteasyResourceWatch implements ContextResolver<Object> {
  private static final String VALIDATOR = "org.jboss.resteasy.spi.validation.GeneralValidator";

  private final ContextResolver<?> stock;
  private final Class<?> watched;

  private ResteasyResourceWatch(ContextResolver<?> stock, Class<?> watched) {
    this.stock = stock;
    this.watched = watched;
  }

  static void register(FeatureContext feature) {
    ClassLoader loader = HttpRequest.class.getClassLoader();
    Class<?> type = Types.load(VALIDATOR, loader).orElse(null);
    Class<?> watched = Types.load(VALIDATOR + "CDI", loader).orElse(null);
    ResteasyProviderFactory factory = ResteasyProviderFactory.getInstance();
    List<?> stock =
        type == null ? null : factory.getContextResolvers(type, MediaType.WILDCARD_TYPE);
    if (stock != null && !stock.isEmpty() && watched != null) {
      // It takes the type that a resolver is for from the class that it is given.
      Internals.attempt(
          feature.getConfiguration(),
          "addContextResolver",
          new ResteasyResourceWatch(
              factory.getContextResolver(type, MediaType.WILDCARD_TYPE), watched),
          Priorities.USER,
          stock.get(0).getClass(),
          false);
    }
  }

  @Override
  public @Nullable Object getContext(Class<?> type) {
    Object validator = stock.getContext(type);
    if (!watched.isInstance(validator)) {
      return validator;
    }
    return Proxy.newProxyInstance(
        watched.getClassLoader(),
        new Class<?>[] {watched},
        (proxy, method, arguments) -> {
          if (method.getName().equals("checkForConstraintViolations")) {
            resourceThrew((Throwable) arguments[1], (HttpRequest) arguments[0]);
            if (Causes.isEndless((Throwable) arguments[1])) {
              return null; // it would never return from searching the causes
            }
          }
          try {
            return method.invoke(validator, arguments);
          } catch (InvocationTargetException e) {
            throw e.getTargetException();
          }
        });
  }

  /**
   * RESTEasy drops the exception once the resource has committed the response, or has ended an
   * asynchronous one.
   */
  private static void resourceThrew(Throwable thrown, HttpRequest request) {
    if (request.getAttribute(Exchange.PROPERTY) instanceof Exchange exchange) {
      boolean ended =
          request.getAsyncContext().isSuspended()
              && request.getAsyncContext().getAsyncResponse().isDone();
      exchange.setGivenToMapper(thrown);
      if (ended && exchange.awaitsResponse() && !exchange.isCommitted()) {
        exchange.transport().answerPastRest(thrown);
      } else if (ended || exchange.isCommitted()) {
        exchange.pipeline().handleAfterCommit(thrown, exchange);
      }
    }
  }
}
