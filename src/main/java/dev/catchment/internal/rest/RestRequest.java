package dev.catchment.internal.rest;

import dev.catchment.internal.input.BodyReading;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.request.MatchedRoute;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.RequestTarget;
import dev.catchment.internal.request.ResourceMethod;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The request as Jakarta REST sees it, after the application's pre-matching filters. */
final class RestRequest implements Request {
  private record Matched(Class<?> getResourceClass, Method getResourceMethod)
      implements ResourceInfo {}

  private final ContainerRequestContext request;
  private final ResourceInfo resource;
  private final Providers providers;
  private final RestRuntime runtime;
  private final ResourceIndex index;
  private final @Nullable Request received;
  private @Nullable RequestTarget target;
  private @Nullable ResourceInfo matched;
  private @Nullable BodyReading reading;

  /** {@code received} is the servlet request, if Catchment's servlet filter has seen one. */
  RestRequest(
      ContainerRequestContext request,
      ResourceInfo resource,
      Providers providers,
      RestRuntime runtime,
      ResourceIndex index,
      @Nullable Request received) {
    this.received = received;
    this.index = index;
    this.runtime = runtime;
    this.request = request;
    this.resource = resource;
    this.providers = providers;
  }

  @Override
  public RequestTarget target() {
    if (received != null) {
      return received.target();
    } else if (target == null) {
      URI uri = request.getUriInfo().getRequestUri();
      String origin = uri.getScheme() + "://" + uri.getRawAuthority();
      target = new RequestTarget(request.getMethod(), origin, uri.getRawPath(), uri.getRawQuery());
    }
    return target;
  }

  @Override
  public @Nullable String header(String name) {
    return request.getHeaderString(name);
  }

  @Override
  public @Nullable String sentHeader(String name) {
    return received == null ? header(name) : received.header(name);
  }

  @Override
  public Map<String, List<String>> headers() {
    Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    request
        .getHeaders()
        .forEach(
            (name, values) -> copy.put(name, values.stream().filter(Objects::nonNull).toList()));
    copy.values().removeIf(List::isEmpty); // CXF lists a Content-Type of null
    return Collections.unmodifiableMap(copy);
  }

  @Override
  public boolean isAnonymous() {
    return request.getSecurityContext().getUserPrincipal() == null;
  }

  @Override
  public Optional<ResourceInfo> resource() {
    if (matched != null) {
      return Optional.of(matched);
    }
    try {
      ResourceInfo info = runtime.resource(request).orElse(resource);
      return Optional.ofNullable(info.getResourceMethod())
          .map(method -> new Matched(info.getResourceClass(), method));
    } catch (RuntimeException unmatched) {
      return Optional.empty(); // RESTEasy throws where Jersey returns null
    }
  }

  @Override
  public Optional<MatchedRoute> route() {
    try {
      UriInfo uri = request.getUriInfo();
      if (runtime instanceof Resteasy && uri.getMatchedURIs(false).isEmpty()) {
        return Optional.empty(); // resource() would cost RESTEasy an exception at each 404
      }
      List<Class<?>> classes = new ArrayList<>();
      for (Object instance : uri.getMatchedResources()) {
        // CXF lists the resources' classes in place of their instances.
        classes.add(0, instance instanceof Class<?> type ? type : instance.getClass());
      }
      return resource().map(found -> new MatchedRoute(found, classes, uri.getPath(false)));
    } catch (RuntimeException noUri) {
      return Optional.empty();
    }
  }

  @Override
  public List<ResourceMethod> candidates() {
    return index.find(request.getMethod(), request.getUriInfo());
  }

  @Override
  public Optional<Providers> providers() {
    return Optional.of(providers);
  }

  @Override
  public Optional<UriInfo> uri() {
    return Optional.of(request.getUriInfo());
  }

  @Override
  public @Nullable Object body() {
    return reading == null ? null : reading.body();
  }

  @Override
  public boolean isBodyMissing() {
    return reading != null && reading.isMissing();
  }

  BodyReading bodyReading(Exchange exchange) {
    if (reading == null) {
      reading = new BodyReading(this, exchange.pipeline().input());
    }
    return reading;
  }

  /** For a request of which the runtime may later report another resource method. */
  void setResource(ResourceInfo resource) {
    matched = resource;
  }

  boolean letsExceptionsOut() {
    return runtime.letsExceptionsOut(request);
  }
}
