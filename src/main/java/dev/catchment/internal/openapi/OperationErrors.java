package dev.catchment.internal.openapi;

import dev.catchment.HttpStatus;
import dev.catchment.internal.declared.DeclaredError;
import dev.catchment.internal.request.PathTemplate;
import dev.catchment.internal.request.ResourceMethod;
import dev.catchment.internal.support.text.Log;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the declared errors of an operation, by matching its HTTP method and its path with the
 * resources' annotations.
 */
final class OperationErrors {

  private static final int MAX_LOCATORS = 8;

  private final List<Class<?>> classes;

  /** The resource classes, by each path under which a server may describe them. */
  private final Map<String, List<Class<?>>> roots = new HashMap<>();

  private final Map<Class<?>, List<ResourceMethod>> methods = new HashMap<>();

  OperationErrors(List<Class<?>> classes) {
    this.classes = classes;
    Set<String> applications = new HashSet<>(Set.of(""));
    for (Class<?> type : classes) {
      ResourceMethod.annotation(type, ApplicationPath.class)
          .ifPresent(path -> applications.add(path.value().replace("*", "")));
    }
    for (Class<?> type : classes) {
      // An interface alone may be a client's.
      Path path =
          Modifier.isAbstract(type.getModifiers())
              ? null
              : ResourceMethod.annotation(type, Path.class).orElse(null);
      if (path != null) {
        applications.forEach(
            prefix ->
                roots
                    .computeIfAbsent(
                        PathTemplate.plain(prefix + "/" + path.value()), first -> new ArrayList<>())
                    .add(type));
      }
    }
  }

  /** An operation of the document. */
  record Endpoint(String httpMethod, String path) {}

  static OperationErrors of(List<Endpoint> endpoints, ClassLoader loader) {
    try {
      Optional<WarClasses> war = WarClasses.of(loader);
      if (war.isPresent()) {
        return in(war.get(), endpoints);
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      Log.warning("The WAR's classes cannot be read, so OpenAPI lacks the declared errors: " + e);
    }
    return new OperationErrors(List.of());
  }

  /**
   * The libraries are read only if a method or one of its errors is not among the WAR's own
   * classes.
   */
  static OperationErrors in(WarClasses war, List<Endpoint> endpoints) throws IOException {
    OperationErrors own = new OperationErrors(war.read("classes"));
    boolean complete =
        endpoints.stream()
            .map(own::candidates)
            .allMatch(
                found -> !found.isEmpty() && found.stream().allMatch(own.classes::containsAll));
    return complete ? own : new OperationErrors(war.read("lib"));
  }

  /**
   * The operation's declared errors. There are none if several methods fit it and declare different
   * errors.
   */
  List<DeclaredError> find(Endpoint endpoint) {
    Set<Set<Class<?>>> candidates = candidates(endpoint);
    return candidates.size() != 1
        ? List.of()
        : candidates.iterator().next().stream()
            .sorted(Comparator.comparing(Class::getName))
            .map(type -> DeclaredError.of(type, loggedAtTheStart -> {}))
            .toList();
  }

  /** The declared exceptions of each method that fits. */
  private Set<Set<Class<?>>> candidates(Endpoint endpoint) {
    String path = PathTemplate.plain(endpoint.path());
    Set<Set<Class<?>>> found = new HashSet<>();
    roots.forEach(
        (root, types) -> {
          if (isUnder(path, root)) {
            types.forEach(
                type ->
                    search(
                        type,
                        endpoint.httpMethod(),
                        path.substring(root.length()),
                        List.of(),
                        found));
          }
        });
    return found;
  }

  private void search(
      Class<?> type,
      String httpMethod,
      String rest,
      List<ResourceMethod> locators,
      Set<Set<Class<?>>> found) {
    for (ResourceMethod method : methods.computeIfAbsent(type, OperationErrors::methodsOf)) {
      String own = PathTemplate.plain(method.path().map(Path::value).orElse(""));
      if (isUnder(rest, own)) {
        List<ResourceMethod> way = Stream.concat(locators.stream(), Stream.of(method)).toList();
        if (method.isLocator() && way.size() <= MAX_LOCATORS) {
          search(method.located(), httpMethod, rest.substring(own.length()), way, found);
        } else if (rest.equals(own) && method.httpMethod().equals(Optional.of(httpMethod))) {
          found.add(declaredBy(way));
        }
      }
    }
  }

  private static List<ResourceMethod> methodsOf(Class<?> type) {
    try {
      return ResourceMethod.allOf(type);
    } catch (LinkageError | TypeNotPresentException missingClass) {
      return List.of(); // no runtime can serve it either
    }
  }

  private static boolean isUnder(String path, String start) {
    return (path + "/").startsWith(start + "/");
  }

  /** A declared exception stands also for those of its subclasses that declare something else. */
  private Set<Class<?>> declaredBy(List<ResourceMethod> way) {
    Set<Class<?>> declared = new HashSet<>();
    for (Class<?> thrown : way.stream().flatMap(method -> method.thrown().stream()).toList()) {
      if (thrown.isAnnotationPresent(HttpStatus.class)) {
        declared.add(thrown);
        classes.stream()
            .filter(
                type ->
                    thrown.isAssignableFrom(type)
                        && type.getDeclaredAnnotation(HttpStatus.class) != null)
            .forEach(declared::add);
      }
    }
    return declared;
  }
}
