package dev.catchment.internal.request;

import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Providers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What Catchment knows of a request. Each fact is worked out only when it is asked for. The
 * defaults are for a request outside Jakarta REST.
 */
public interface Request {
  /** For a mapper that is called on a thread that serves no request. */
  Request NONE = () -> new RequestTarget("-", "", "/", null);

  RequestTarget target();

  /** The header's values, joined by commas. */
  default @Nullable String header(String name) {
    return null;
  }

  /** A header as it reached the REST runtime, whatever the runtime has made of it. */
  default @Nullable String sentHeader(String name) {
    return header(name);
  }

  /** An unmodifiable copy whose keys ignore letter case. */
  default Map<String, List<String>> headers() {
    return Map.of();
  }

  default boolean isAnonymous() {
    return true;
  }

  /** The matched resource. */
  default Optional<ResourceInfo> resource() {
    return Optional.empty();
  }

  /** Empty until the request has matched a resource method. */
  default Optional<MatchedRoute> route() {
    return Optional.empty();
  }

  /** The methods for the request's path and HTTP method, as far as their annotations tell. */
  default List<ResourceMethod> candidates() {
    return List.of();
  }

  default Optional<Providers> providers() {
    return Optional.empty();
  }

  default Optional<UriInfo> uri() {
    return Optional.empty();
  }

  /** The object that was read from the request's body. */
  default @Nullable Object body() {
    return null;
  }

  /** Whether the resource got null for a body that it does not declare as optional. */
  default boolean isBodyMissing() {
    return false;
  }

  default boolean isMultipart() {
    return String.valueOf(header("Content-Type")).regionMatches(true, 0, "multipart/", 0, 10);
  }

  /** False if the request certainly lacks this parameter. */
  default boolean mayHave(Parameter parameter) {
    return switch (parameter.in()) {
      case "query" ->
          uri().map(uri -> uri.getQueryParameters().containsKey(parameter.name())).orElse(true);
      case "header" -> header(parameter.name()) != null;
      default -> true;
    };
  }

  /** The values of the path's parameters, as the client has encoded them. */
  default List<String> pathValues() {
    try {
      List<String> values = new ArrayList<>();
      uri().ifPresent(uri -> uri.getPathParameters(false).values().forEach(values::addAll));
      return values;
    } catch (RuntimeException noUri) {
      return List.of();
    }
  }
}
