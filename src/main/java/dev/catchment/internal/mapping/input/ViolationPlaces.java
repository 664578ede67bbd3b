package dev.catchment.internal.mapping.input;

import dev.catchment.internal.reflect.Members;
import dev.catchment.internal.reflect.Types;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.vendor.Parameter;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path.MethodNode;
import jakarta.validation.Path.Node;
import jakarta.validation.Path.ParameterNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the part of the request that a constraint violation is about. */
final class ViolationPlaces {
  private final @Nullable Object body;
  private final @Nullable ResourceInfo resource;
  private final List<Method> declarations;
  private final JsonNames names;

  ViolationPlaces(Request request) {
    this.body = request.body();
    this.resource = request.resource().orElse(null);
    this.declarations =
        resource == null
            ? List.of()
            : Members.declarations(resource.getResourceClass(), resource.getResourceMethod());
    this.names = new JsonNames(request);
  }

  /** Empty if the violation is not about the request. */
  Optional<Complaint> find(ConstraintViolation<?> violation) {
    List<Node> nodes = new ArrayList<>();
    violation.getPropertyPath().forEach(nodes::add);
    if (body != null && violation.getRootBean() == body) {
      return Optional.of(inBody(body.getClass(), nodes, violation));
    }
    boolean onResource =
        resource != null && resource.getResourceClass().isInstance(violation.getRootBean());
    if (nodes.size() < 2 || nodes.get(0).getKind() != ElementKind.METHOD) {
      return onResource ? inBean(violation.getRootBeanClass(), nodes) : Optional.empty();
    }
    boolean matched = onResource && isResourceMethod(nodes.get(0).as(MethodNode.class));
    if (nodes.get(1).getKind() != ElementKind.PARAMETER) {
      return matched && nodes.get(1).getKind() == ElementKind.CROSS_PARAMETER
          ? Optional.of(Complaint.ABOUT_REQUEST)
          : Optional.empty();
    }
    int index = nodes.get(1).as(ParameterNode.class).getParameterIndex();
    List<Node> rest = nodes.subList(2, nodes.size());
    if (matched) {
      return inArgument(index, rest, violation);
    }
    return body != null && violation.getExecutableParameters()[index] == body
        ? Optional.of(inBody(body.getClass(), rest, violation))
        : Optional.empty();
  }

  private boolean isResourceMethod(MethodNode node) {
    return declarations.stream()
        .anyMatch(
            method ->
                method.getName().equals(node.getName())
                    && List.of(method.getParameterTypes()).equals(node.getParameterTypes()));
  }

  private Optional<Complaint> inArgument(
      int index, List<Node> nodes, ConstraintViolation<?> violation) {
    List<Annotation> annotations = new ArrayList<>();
    declarations.forEach(m -> annotations.addAll(List.of(m.getParameterAnnotations()[index])));
    Type type = declarations.get(0).getGenericParameterTypes()[index];
    if (annotations.stream().anyMatch(BeanParam.class::isInstance)) {
      return inBean(Types.raw(type), nodes).or(() -> Optional.of(Complaint.ABOUT_REQUEST));
    }
    return parameter(annotations).or(() -> Optional.of(inBody(type, nodes, violation)));
  }

  /** In a {@code @BeanParam}, or in the fields of the resource itself. */
  private static Optional<Complaint> inBean(Class<?> owner, List<Node> nodes) {
    if (nodes.isEmpty() || nodes.get(0).getKind() != ElementKind.PROPERTY) {
      return Optional.empty();
    }
    Members.Property property = Members.property(owner, nodes.get(0).getName());
    return parameter(property.annotations())
        .or(() -> inBean(Types.raw(property.type()), nodes.subList(1, nodes.size())));
  }

  private static Optional<Complaint> parameter(List<Annotation> annotations) {
    return annotations.stream()
        .flatMap(
            annotation ->
                Members.call(annotation, "value")
                    .flatMap(name -> Parameter.of(annotation.annotationType().getName(), "" + name))
                    .stream())
        .findFirst()
        .map(Complaint::about);
  }

  private Complaint inBody(Type root, List<Node> nodes, ConstraintViolation<?> violation) {
    List<String> path = new ArrayList<>();
    Type type = root;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node.isInIterable()) {
        Object position = node.getIndex() != null ? node.getIndex() : node.getKey();
        if (position == null) {
          break; // a set has forgotten where its elements stood
        }
        path.add(position instanceof Enum<?> constant ? constant.name() : position.toString());
      }
      type = node.isInIterable() || Types.raw(type) == Optional.class ? Types.element(type) : type;
      if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
        // The declared type may be a supertype; for the last bean the real one is known.
        Object leaf = i == nodes.size() - 1 ? violation.getLeafBean() : null;
        Class<?> owner = Types.raw(type).isInstance(leaf) && leaf != null ? leaf.getClass() : null;
        JsonNames.Named named = names.of(owner == null ? Types.raw(type) : owner, node.getName());
        path.add(named.name());
        type = named.type();
      }
    }
    return Complaint.about(path);
  }
}
