package dev.catchment.internal.core.request;

import dev.catchment.internal.support.reflect.Members;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The parameter of a resource method that takes the request's body. */
public record BodyParameter(Class<?> type, List<Annotation> annotations) {
  private static final Pattern INJECTED =
      Pattern.compile("jakarta\\.ws\\.rs\\..*(Param|Context|Suspended)");

  /** Empty unless the matched method has a parameter for a body that is read as this class. */
  public static Optional<BodyParameter> of(Request request, Class<?> read) {
    List<Method> declarations =
        request
            .resource()
            .map(r -> Members.declarations(r.getResourceClass(), r.getResourceMethod()))
            .orElse(List.of());
    return IntStream.range(0, declarations.isEmpty() ? 0 : declarations.get(0).getParameterCount())
        .mapToObj(index -> at(index, declarations))
        .filter(parameter -> parameter.takes(read))
        .findFirst();
  }

  private static BodyParameter at(int index, List<Method> declarations) {
    List<Annotation> annotations = new ArrayList<>();
    for (Method method : declarations) {
      annotations.addAll(List.of(method.getParameterAnnotations()[index]));
      annotations.addAll(List.of(method.getAnnotatedParameterTypes()[index].getAnnotations()));
    }
    return new BodyParameter(declarations.get(0).getParameterTypes()[index], annotations);
  }

  private boolean takes(Class<?> read) {
    return (type == Optional.class || type.isPrimitive() || type.isAssignableFrom(read))
        && annotations.stream()
            .noneMatch(a -> INJECTED.matcher(a.annotationType().getName()).matches());
  }

  /** Whether it is an {@code Optional}, or has anyone's {@code @Nullable}. */
  public boolean isOptional() {
    return type == Optional.class
        || annotations.stream()
            .anyMatch(a -> a.annotationType().getSimpleName().equals("Nullable"));
  }
}
