package dev.catchment.internal.request;

import dev.catchment.internal.support.reflect.Members;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parameter of a resource method that takes the request's body. */
public record BodyParameter(Class<?> type, Type genericType, List<Annotation> annotations) {
  private static final Pattern INJECTED =
      Pattern.compile("jakarta\\.ws\\.rs\\..*(Param|Context|Suspended)");

  /** Empty unless the matched method has a parameter for a body that is read as this class. */
  public static Optional<BodyParameter> of(Request request, Class<?> read) {
    return request.resource().stream()
        .flatMap(BodyParameter::of)
        .filter(parameter -> parameter.takes(read))
        .findFirst();
  }

  /** The parameters that no annotation fills. */
  public static Stream<BodyParameter> of(ResourceInfo resource) {
    List<Method> declarations =
        Members.declarations(resource.getResourceClass(), resource.getResourceMethod());
    return IntStream.range(0, declarations.isEmpty() ? 0 : declarations.get(0).getParameterCount())
        .mapToObj(index -> at(index, declarations))
        .filter(parameter -> parameter.annotations.stream().noneMatch(BodyParameter::injects));
  }

  private static BodyParameter at(int index, List<Method> declarations) {
    List<Annotation> annotations = new ArrayList<>();
    for (Method method : declarations) {
      annotations.addAll(List.of(method.getParameterAnnotations()[index]));
      annotations.addAll(List.of(method.getAnnotatedParameterTypes()[index].getAnnotations()));
    }
    Method first = declarations.get(0);
    return new BodyParameter(
        first.getParameterTypes()[index], first.getGenericParameterTypes()[index], annotations);
  }

  private boolean takes(Class<?> read) {
    return type == Optional.class || type.isPrimitive() || type.isAssignableFrom(read);
  }

  private static boolean injects(Annotation annotation) {
    return INJECTED.matcher(annotation.annotationType().getName()).matches();
  }

  /** Whether it is an {@code Optional}, or has anyone's {@code @Nullable}. */
  public boolean isOptional() {
    return type == Optional.class
        || annotations.stream()
            .anyMatch(a -> a.annotationType().getSimpleName().equals("Nullable"));
  }

  /** Whether a runtime's own annotation, such as {@code @FormDataParam}, fills it from a part. */
  public boolean isNamedPart() {
    return annotations.stream()
        .anyMatch(a -> a.annotationType().getPackageName().endsWith(".multipart"));
  }
}
