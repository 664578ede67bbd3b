package dev.catchment.internal.input;

import dev.catchment.internal.request.DeclaredParameter;
import dev.catchment.internal.request.Request;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Which resources take a list of parameters. Only there need a stack be searched for a bad element.
 */
public final class ListParameters {
  private final Map<ResourceInfo, Boolean> known = new ConcurrentHashMap<>();

  /** Before a resource is matched, a locator may have been given one. */
  boolean mayBeIn(Request request) {
    ResourceInfo resource = request.resource().orElse(null);
    return resource == null || known.computeIfAbsent(resource, first -> mayDeclareOne(request));
  }

  private static boolean mayDeclareOne(Request request) {
    try {
      return DeclaredParameter.of(request).stream().anyMatch(DeclaredParameter::isList);
    } catch (RuntimeException | LinkageError namesMissingClass) {
      return true;
    }
  }
}
