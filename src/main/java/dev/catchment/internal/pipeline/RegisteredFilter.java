package dev.catchment.internal.pipeline;

import dev.catchment.ExceptionFilter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.annotation.Priority;
import jakarta.ws.rs.NameBinding;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A filter's place in the chain.
 *
 * @param owner the class that the filter is known by
 * @param type the exceptions that it sees
 * @param bindings the annotations that a resource must carry
 */
public record RegisteredFilter(
    Class<?> owner,
    Class<?> type,
    int priority,
    Set<Class<? extends Annotation>> bindings,
    ExceptionFilter<?> filter) {

  /** For a filter given to the builder. */
  public static RegisteredFilter of(ExceptionFilter<?> filter) {
    return of(typeSeenBy(filter.getClass()), filter);
  }

  public static RegisteredFilter of(Class<?> type, ExceptionFilter<?> filter) {
    Class<?> owner = filter.getClass();
    return new RegisteredFilter(
        owner, type, Priorities.USER, bindings(List.of(owner.getAnnotations())), filter);
  }

  /** For a filter that stands in for an instance of this class. */
  public static RegisteredFilter asDeclaredBy(Class<?> owner, ExceptionFilter<?> filter) {
    List<Annotation> annotations = List.of(owner.getAnnotations());
    return new RegisteredFilter(
        owner, typeSeenBy(owner), priorityOf(annotations), bindings(annotations), filter);
  }

  public static int priorityOf(Collection<Annotation> annotations) {
    return annotations.stream()
        .filter(Priority.class::isInstance)
        .map(annotation -> ((Priority) annotation).value())
        .findFirst()
        .orElse(Priorities.USER);
  }

  public static Class<?> typeSeenBy(Type filter) {
    Class<?> type = Types.raw(Types.argument(filter, ExceptionFilter.class, 0));
    return type == Object.class ? Throwable.class : type;
  }

  public static Set<Class<? extends Annotation>> bindings(Collection<Annotation> annotations) {
    return annotations.stream()
        .map(Annotation::annotationType)
        .filter(annotation -> annotation.isAnnotationPresent(NameBinding.class))
        .collect(Collectors.toUnmodifiableSet());
  }

  boolean appliesTo(Request request) {
    return bindings.isEmpty()
        || request
            .resource()
            .filter(resource -> bindings.stream().allMatch(b -> carries(resource, b)))
            .isPresent();
  }

  private static boolean carries(ResourceInfo resource, Class<? extends Annotation> binding) {
    Class<?> type = resource.getResourceClass();
    return Types.hierarchy(type).stream().anyMatch(parent -> parent.isAnnotationPresent(binding))
        || Members.declarations(type, resource.getResourceMethod()).stream()
            .anyMatch(method -> method.isAnnotationPresent(binding));
  }

  @Override
  public String toString() {
    return owner.getName() + " (" + type.getSimpleName() + ", " + priority + ")";
  }
}
