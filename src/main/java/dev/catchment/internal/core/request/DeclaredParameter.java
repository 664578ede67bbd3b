package dev.catchment.internal.core.request;

import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A parameter that the matched resource takes: in its method, its fields or a {@code @BeanParam}.
 */
public record DeclaredParameter(Parameter parameter, Class<?> type, List<Annotation> annotations) {
  private static final int MAX_DEPTH = 8;

  public static List<DeclaredParameter> of(Request request) {
    List<DeclaredParameter> all = new ArrayList<>();
    ResourceInfo resource = request.resource().orElse(null);
    if (resource != null) {
      addMembers(resource.getResourceClass(), all, 0);
      for (Method method :
          Members.declarations(resource.getResourceClass(), resource.getResourceMethod())) {
        for (var parameter : method.getParameters()) {
          add(parameter.getType(), List.of(parameter.getAnnotations()), all, 0);
        }
      }
    }
    return all;
  }

  private static void add(
      Class<?> type, List<Annotation> annotations, List<DeclaredParameter> all, int depth) {
    Parameter.of(annotations)
        .ifPresent(found -> all.add(new DeclaredParameter(found, type, annotations)));
    if (depth < MAX_DEPTH && annotations.stream().anyMatch(BeanParam.class::isInstance)) {
      addMembers(type, all, depth + 1);
    }
  }

  private static void addMembers(Class<?> bean, List<DeclaredParameter> all, int depth) {
    Members.properties(bean).forEach(p -> add(Types.raw(p.type()), p.annotations(), all, depth));
  }

  public boolean isList() {
    return type.isArray() || Collection.class.isAssignableFrom(type);
  }

  public boolean hasDefault() {
    return annotations.stream().anyMatch(DefaultValue.class::isInstance);
  }
}
