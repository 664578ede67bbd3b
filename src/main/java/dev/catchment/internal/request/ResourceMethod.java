package dev.catchment.internal.request;

import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Preference;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A method of a resource, with the annotations that it inherits.
 *
 * @param annotations those of its first declaration that has any of Jakarta REST's
 */
public record ResourceMethod(
    Class<?> getResourceClass, Method getResourceMethod, List<Annotation> annotations)
    implements ResourceInfo {
  public static ResourceMethod of(Class<?> type, Method method) {
    return new ResourceMethod(
        type,
        method,
        Members.declarations(type, method).stream()
            .map(declaration -> List.of(declaration.getAnnotations()))
            .filter(annotations -> annotations.stream().anyMatch(ResourceMethod::isRestAnnotation))
            .findFirst()
            .orElse(List.of()));
  }

  /** The resource methods and the locators of a class. */
  public static List<ResourceMethod> allOf(Class<?> type) {
    return Stream.of(type.getMethods())
        .map(method -> of(type, method))
        .filter(method -> method.httpMethod().isPresent() || method.isLocator())
        .toList();
  }

  private static boolean isRestAnnotation(Annotation annotation) {
    return annotation.annotationType().getPackageName().equals(Path.class.getPackageName())
        || annotation.annotationType().isAnnotationPresent(HttpMethod.class);
  }

  /** That of the class, or of the nearest type above it. */
  public static <A extends Annotation> Optional<A> annotation(Class<?> type, Class<A> kind) {
    return Types.hierarchy(type).stream()
        .flatMap(parent -> Stream.ofNullable(parent.getAnnotation(kind)))
        .findFirst();
  }

  /** Empty for a locator, and for a method that is no resource's. */
  public Optional<String> httpMethod() {
    return annotations.stream()
        .flatMap(
            annotation ->
                Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
        .findFirst()
        .map(HttpMethod::value);
  }

  public Optional<Path> path() {
    return own(Path.class);
  }

  /** The classes in its {@code throws} clause, and in that of each method that it overrides. */
  public List<Class<?>> thrown() {
    return Members.declarations(getResourceClass, getResourceMethod).stream()
        .<Class<?>>flatMap(declaration -> Stream.of(declaration.getExceptionTypes()))
        .distinct()
        .toList();
  }

  public boolean isLocator() {
    return httpMethod().isEmpty() && path().isPresent();
  }

  /** The class that a locator declares as its sub-resource. */
  public Class<?> located() {
    Type type = getResourceMethod.getGenericReturnType();
    return Types.raw(
        getResourceMethod.getReturnType() == Class.class
            ? Types.argument(type, Class.class, 0)
            : type);
  }

  public List<String> consumes() {
    return mediaTypes(Consumes.class, Consumes::value);
  }

  public List<String> produces() {
    return mediaTypes(Produces.class, Produces::value);
  }

  /** In lower case, and without their parameters. */
  private <A extends Annotation> List<String> mediaTypes(
      Class<A> kind, Function<A, String[]> value) {
    String declared =
        own(kind)
            .or(() -> annotation(getResourceClass, kind))
            .map(found -> String.join(",", value.apply(found)))
            .orElse(MediaType.WILDCARD);
    return Preference.parse(declared).stream().map(Preference::value).toList();
  }

  private <A extends Annotation> Optional<A> own(Class<A> kind) {
    return annotations.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }
}
