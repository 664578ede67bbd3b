package dev.catchment.internal.runtime;

import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.RuntimeDelegate;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Jakarta REST runtime, for what the specification leaves open. The defaults are for a runtime
 * that Catchment does not know. What only one runtime needs is a method of its own class, and the
 * code that needs it asks for that class.
 */
public interface RestRuntime {
  /** A runtime that Catchment does not know. */
  RestRuntime UNKNOWN = () -> "an unknown runtime";

  /** The runtime that has made this object, such as the context of a feature. */
  static RestRuntime of(Object implementation) {
    String name = implementation.getClass().getName();
    if (name.startsWith(Jersey.PACKAGE)
        && Types.isPresent(Jersey.PACKAGE + "server.ExtendedUriInfo")) {
      return new Jersey();
    } else if (name.startsWith(Resteasy.PACKAGE)
        && Types.isPresent(Resteasy.PACKAGE + "spi.HttpRequest")) {
      return new Resteasy();
    }
    return name.startsWith(Cxf.PACKAGE) && Types.isPresent(Cxf.PACKAGE + "BusFactory")
        ? new Cxf()
        : UNKNOWN;
  }

  /** The runtime behind the Jakarta REST API, for a failure outside any {@code Application}. */
  static RestRuntime installed() {
    return of(RuntimeDelegate.getInstance());
  }

  String name();

  /** A {@code @Context} object, while the application starts. */
  default <T> Optional<T> context(FeatureContext feature, Class<T> type) {
    return Optional.empty();
  }

  /** The parameter, if this is the runtime's exception for one that it could not convert. */
  default Optional<Parameter> badParameter(Throwable exception) {
    return Optional.empty();
  }

  /** The 4xx that the runtime has for an exception that is no {@code WebApplicationException}. */
  default Optional<Integer> clientErrorStatus(Throwable exception) {
    return Optional.empty();
  }

  /** The request that the runtime is serving on this thread. */
  default Optional<ContainerRequestContext> currentRequest(@Nullable ResourceContext resources) {
    return Optional.empty();
  }

  /** A property of that request. */
  default Optional<Object> requestProperty(@Nullable ResourceContext resources, String name) {
    return currentRequest(resources).map(request -> request.getProperty(name));
  }

  /** The matched resource, where the one that a filter is injected with will not do. */
  default Optional<ResourceInfo> resource(ContainerRequestContext request) {
    return Optional.empty();
  }

  /** Whether a servlet filter can still answer an exception that the runtime does not map. */
  default boolean letsExceptionsOut(ContainerRequestContext request) {
    return false;
  }

  /**
   * Another service's error whose status, headers and body the runtime is relaying, past every
   * mapper.
   */
  default Optional<Throwable> relayedError(UriInfo uri) {
    return Optional.empty();
  }

  /**
   * Whether this is the runtime's stream, and has gone past the point up to which a failure is
   * mapped.
   */
  default boolean isCommitted(OutputStream stream) {
    return false;
  }
}
