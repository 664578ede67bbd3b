package dev.catchment.internal.request;

import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The way that a request has taken to its resource method. It may be kept after the request.
 *
 * @param classes those of the matched resources, from the root to that of the method
 * @param path the encoded path below the application's own
 */
public record MatchedRoute(ResourceInfo resource, List<Class<?>> classes, String path) {
  /**
   * The templates of the root class, the locators and the method, joined. Jakarta REST 3.1 does not
   * say which locators were called, so this picks them by the specification's order of templates.
   * It is empty if the annotations do not explain the path.
   */
  public Optional<String> template() {
    Class<?> root = classes.isEmpty() ? resource.getResourceClass() : classes.get(0);
    String template = ResourceMethod.annotation(root, Path.class).map(Path::value).orElse("");
    for (Class<?> parent : classes.subList(0, Math.max(0, classes.size() - 1))) {
      template = withLocator(template, parent);
    }
    Optional<Path> own =
        ResourceMethod.of(resource.getResourceClass(), resource.getResourceMethod()).path();
    template = joined(template, own.map(Path::value).orElse(""));
    return rest(template).equals(Optional.of(""))
        ? Optional.of("/" + PathTemplate.plain(template).replaceFirst("^/", ""))
        : Optional.empty();
  }

  private String withLocator(String template, Class<?> parent) {
    return ResourceMethod.allOf(parent).stream()
        .filter(ResourceMethod::isLocator)
        .map(locator -> joined(template, locator.path().orElseThrow().value()))
        .filter(longer -> rest(longer).isPresent())
        .min(Comparator.comparing(PathTemplate::of, PathTemplate.PREFERRED))
        .orElse(template);
  }

  private Optional<String> rest(String template) {
    return PathTemplate.of(template).rest(PathTemplate.matchable(path));
  }

  private static String joined(String outer, String inner) {
    return outer.replaceFirst("/$", "") + "/" + inner.replaceFirst("^/", "");
  }
}
