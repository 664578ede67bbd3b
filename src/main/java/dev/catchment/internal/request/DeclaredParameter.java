package dev.catchment.internal.request;

import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A parameter that the matched resource takes: in its method, its fields or a {@code @BeanParam}.
 */
public record DeclaredParameter(Parameter parameter, Type type, List<Annotation> annotations) {
  private static final int MAX_DEPTH = 8;

  public static List<DeclaredParameter> of(Request request) {
    List<DeclaredParameter> all = new ArrayList<>();
    ResourceInfo resource = request.resource().orElse(null);
    if (resource != null) {
      addMembers(resource.getResourceClass(), all, 0);
      for (Method method :
          Members.declarations(resource.getResourceClass(), resource.getResourceMethod())) {
        for (var parameter : method.getParameters()) {
          add(parameter.getParameterizedType(), List.of(parameter.getAnnotations()), all, 0);
        }
      }
    }
    return all;
  }

  private static void add(
      Type type, List<Annotation> annotations, List<DeclaredParameter> all, int depth) {
    Parameter.of(annotations)
        .ifPresent(found -> all.add(new DeclaredParameter(found, type, annotations)));
    if (depth < MAX_DEPTH && annotations.stream().anyMatch(BeanParam.class::isInstance)) {
      addMembers(Types.raw(type), all, depth + 1);
    }
  }

  private static void addMembers(Class<?> bean, List<DeclaredParameter> all, int depth) {
    Members.properties(bean).forEach(p -> add(p.type(), p.annotations(), all, depth));
  }

  public boolean isList() {
    return Types.raw(type).isArray() || Collection.class.isAssignableFrom(Types.raw(type));
  }

  /** What each text is converted to. */
  public Class<?> valueType() {
    return Types.raw(isList() || Types.raw(type) == Optional.class ? Types.element(type) : type);
  }

  public boolean hasDefault() {
    return annotations.stream().anyMatch(DefaultValue.class::isInstance);
  }
}
