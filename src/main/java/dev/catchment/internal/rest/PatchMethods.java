package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.request.ResourceMethod;
import jakarta.annotation.Priority;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.util.Optional;

/**
 * Notes the resource method of each PATCH. RESTEasy applies a JSON patch itself, for which it calls
 * the GET method first, and from then on reports that one as matched. Public for RESTEasy's
 * reflection.
 */
public final class PatchMethods implements DynamicFeature {
  @Override
  public void configure(ResourceInfo resource, FeatureContext context) {
    ResourceMethod method =
        ResourceMethod.of(resource.getResourceClass(), resource.getResourceMethod());
    if (method.httpMethod().equals(Optional.of(HttpMethod.PATCH))) {
      context.register(new Note(method));
    }
  }

  /** It runs before RESTEasy's own filter. */
  @Priority(1)
  public static final class Note implements ContainerRequestFilter {
    private final ResourceInfo matched;

    Note(ResourceInfo matched) {
      this.matched = matched;
    }

    @Override
    public void filter(ContainerRequestContext request) {
      if (request.getProperty(Exchange.PROPERTY) instanceof Exchange exchange
          && exchange.request() instanceof RestRequest routed) {
        routed.setResource(matched);
      }
    }
  }
}
