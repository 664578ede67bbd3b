package dev.catchment.internal.request;

import dev.catchment.internal.reflect.Members;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parameter of a resource method that takes the request's body. */
public record BodyParameter(Class<?> type, List<Annotation> annotations) {
  /** Empty if no method has been matched, or if it takes no body. */
  public static Optional<BodyParameter> of(Request request) {
    return request
        .resource()
        .map(r -> Members.declarations(r.getResourceClass(), r.getResourceMethod()))
        .filter(declarations -> !declarations.isEmpty())
        .flatMap(
            declarations ->
                IntStream.range(0, declarations.get(0).getParameterCount())
                    .mapToObj(index -> at(index, declarations))
                    .filter(parameter -> !parameter.isInjected())
                    .findFirst());
  }

  private static BodyParameter at(int index, List<Method> declarations) {
    List<Annotation> annotations = new ArrayList<>();
    for (Method method : declarations) {
      annotations.addAll(List.of(method.getParameterAnnotations()[index]));
      annotations.addAll(List.of(method.getAnnotatedParameterTypes()[index].getAnnotations()));
    }
    return new BodyParameter(declarations.get(0).getParameterTypes()[index], annotations);
  }

  private boolean isInjected() {
    return names().anyMatch(name -> name.endsWith("Param") || name.matches("Context|Suspended"));
  }

  /** Whether a body that is read as this class is read for this parameter. */
  public boolean takes(Class<?> read) {
    return type == Optional.class || type.isPrimitive() || type.isAssignableFrom(read);
  }

  /** Whether it is an {@code Optional}, or has anyone's {@code @Nullable}. */
  public boolean isOptional() {
    return type == Optional.class || names().anyMatch("Nullable"::equals);
  }

  private Stream<String> names() {
    return annotations.stream().map(annotation -> annotation.annotationType().getSimpleName());
  }
}
