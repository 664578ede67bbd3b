package dev.catchment.internal.rest;

import dev.catchment.internal.request.PathTemplate;
import dev.catchment.internal.request.ResourceMethod;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Finds the resource methods at a path, after a runtime has refused a request's media types.
 * Jakarta REST has no way to ask which methods it had to choose from, so this follows the
 * annotations as section 3.7.2 does. Public for a runtime's reflection.
 */
public final class ResourceIndex implements DynamicFeature {
  /** A class or a method whose template matches the start of a path. */
  private record Match<T>(T target, PathTemplate template, String rest) {}

  private static final int MAX_LOCATORS = 32;

  private final Set<Class<?>> classes = ConcurrentHashMap.newKeySet();

  @Override
  public void configure(ResourceInfo resource, FeatureContext context) {
    Optional.ofNullable(resource.getResourceClass()).ifPresent(classes::add);
  }

  /** Behind a locator, those of the class that it declares. */
  List<ResourceMethod> find(String httpMethod, UriInfo uri) {
    Set<Class<?>> known = new HashSet<>(classes);
    // No feature hears of a class that has only locators.
    uri.getMatchedResources().forEach(resource -> known.add(resource.getClass()));
    String path = PathTemplate.matchable(uri.getPath(false));
    List<Match<Class<?>>> roots =
        best(
            known.stream()
                .flatMap(type -> match(type, ResourceMethod.annotation(type, Path.class), path)));
    List<ResourceMethod> found =
        roots.isEmpty()
            ? List.of()
            : within(roots.stream().map(Match::target), roots.get(0).rest(), 0);
    List<ResourceMethod> own = answering(httpMethod, found);
    return own.isEmpty() && httpMethod.equals(HttpMethod.HEAD)
        ? answering(HttpMethod.GET, found)
        : own;
  }

  private static List<ResourceMethod> answering(String httpMethod, List<ResourceMethod> methods) {
    return methods.stream()
        .filter(method -> method.httpMethod().equals(Optional.of(httpMethod)))
        .toList();
  }

  private static List<ResourceMethod> within(Stream<Class<?>> types, String path, int depth) {
    List<ResourceMethod> all = types.flatMap(type -> ResourceMethod.allOf(type).stream()).toList();
    List<ResourceMethod> direct =
        all.stream()
            .filter(
                method ->
                    method.httpMethod().isPresent()
                        && method.path().map(Path::value).orElse("").matches("/?"))
            .toList();
    if (path.isEmpty() && !direct.isEmpty()) {
      return direct;
    }
    List<Match<ResourceMethod>> matches =
        best(
            all.stream()
                .flatMap(method -> match(method, method.path(), path))
                .filter(match -> match.rest().isEmpty() || match.target().httpMethod().isEmpty()));
    List<ResourceMethod> methods =
        matches.stream()
            .map(Match::target)
            .filter(method -> method.httpMethod().isPresent())
            .toList();
    return !methods.isEmpty() || matches.isEmpty() || depth == MAX_LOCATORS
        ? methods
        : within(Stream.of(matches.get(0).target().located()), matches.get(0).rest(), depth + 1);
  }

  private static <T> Stream<Match<T>> match(T target, Optional<Path> annotation, String path) {
    return annotation
        .map(found -> PathTemplate.of(found.value()))
        .flatMap(template -> template.rest(path).map(rest -> new Match<>(target, template, rest)))
        .stream();
  }

  /**
   * Those with the preferred template. None if two templates tie, where each runtime has its own
   * way.
   */
  private static <T> List<Match<T>> best(Stream<Match<T>> matches) {
    List<Match<T>> sorted =
        matches.sorted(Comparator.comparing(Match::template, PathTemplate.PREFERRED)).toList();
    List<Match<T>> first =
        sorted.stream()
            .takeWhile(
                match ->
                    PathTemplate.PREFERRED.compare(match.template(), sorted.get(0).template()) == 0)
            .toList();
    return first.stream().map(match -> match.template().regex()).distinct().count() == 1
        ? first
        : List.of();
  }
}
