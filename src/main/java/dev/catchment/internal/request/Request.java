package dev.catchment.internal.request;

import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Providers;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that the core knows of a request. Each fact is worked out only when it is asked for. */
public interface Request extends RequestHead {
  /** The matched resource. Like the next three, it is empty outside Jakarta REST. */
  Optional<ResourceInfo> resource();

  /** The methods for the request's path and HTTP method, as far as their annotations tell. */
  List<ResourceMethod> candidates();

  Optional<Providers> providers();

  Optional<UriInfo> uri();

  /** The object that was read from the request's body. */
  @Nullable Object body();

  /** Whether the resource got null for a body that it does not declare as optional. */
  boolean isBodyMissing();

  /** The request's span, if it was noted for a failure on another thread. */
  @Nullable Trace trace();

  Progress progress();

  /** The status that the server's response has so far. */
  int responseStatus();

  /** Whether the server's response has a header that Jakarta REST does not know of. */
  boolean hasResponseHeader(String name);

  /** Whether the resource has begun a body of its own, past Jakarta REST. */
  boolean hasResponseBody();

  /**
   * Breaks the response off, and tells whether that was possible. It is the one thing that the core
   * does to a request, because the log's record depends on the result.
   */
  boolean cut();

  default boolean isCommitted() {
    return progress().isCommitted();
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
}
