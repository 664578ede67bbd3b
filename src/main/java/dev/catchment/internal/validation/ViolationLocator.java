package dev.catchment.internal.validation;

import dev.catchment.internal.body.BodyMembers;
import dev.catchment.internal.body.BodyObjects;
import dev.catchment.internal.body.BodyPaths;
import dev.catchment.internal.body.PathStep;
import dev.catchment.internal.body.SentValues;
import dev.catchment.internal.input.ErrorLocation;
import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path.MethodNode;
import jakarta.validation.Path.Node;
import jakarta.validation.Path.ParameterNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the part of the request that a constraint violation is about. It serves one failure. */
final class ViolationLocator {
  private static final int MAX_OBJECTS = 1_000_000;

  /** A method's parameter, by all its declarations. Java parses their annotations at each call. */
  private record Argument(
      Type type, boolean isBean, boolean isContext, Optional<Parameter> parameter) {
    static Argument of(List<Method> declarations, int index) {
      List<Annotation> annotations = new ArrayList<>();
      declarations.forEach(m -> annotations.addAll(List.of(m.getParameterAnnotations()[index])));
      return new Argument(
          declarations.get(0).getGenericParameterTypes()[index],
          annotations.stream().anyMatch(BeanParam.class::isInstance),
          annotations.stream().anyMatch(Context.class::isInstance),
          Parameter.of(annotations));
    }
  }

  /** What earlier failures have found out about the application's methods and classes. */
  static final class Memory {
    private final Map<ResourceInfo, List<Method>> declarations = new ConcurrentHashMap<>();
    private final Map<List<Object>, Argument> arguments = new ConcurrentHashMap<>();
    private final BodyMembers.Memory members;

    Memory(BodyMembers.Memory members) {
      this.members = members;
    }
  }

  private final Memory memory;
  private final @Nullable ResourceInfo resource;
  private final List<Method> declarations;
  private final BodyObjects objects;
  private final Originals originals;
  private final BodyPaths paths;
  private final boolean multipart;
  private final Supplier<SentValues> readSentValues;
  private @Nullable SentValues sentValues;
  private boolean missed;

  ViolationLocator(Request request, ApplicationCode applicationCode, Memory memory) {
    this.memory = memory;
    this.resource = request.resource().orElse(null);
    this.declarations =
        resource == null
            ? List.of()
            : memory.declarations.computeIfAbsent(
                resource,
                first -> Members.declarations(first.getResourceClass(), first.getResourceMethod()));
    this.objects = new BodyObjects(request.body(), applicationCode, MAX_OBJECTS);
    this.originals = new Originals(objects);
    this.multipart = request.isMultipart();
    this.readSentValues = () -> new SentValues(request, applicationCode, memory.members);
    this.paths = new BodyPaths(request, new BodyMembers(request, memory.members));
  }

  /**
   * Whether the last violation may be about the request although it was not found there. The search
   * has limits, and does not see what the application has read from a part.
   */
  boolean mayHaveMissed() {
    return missed;
  }

  /** Empty if the violation is not about the request, unless this {@link #mayHaveMissed} it. */
  Optional<ErrorLocation> find(ConstraintViolation<?> violation) {
    missed = false;
    List<Node> nodes = new ArrayList<>();
    violation.getPropertyPath().forEach(nodes::add);
    ElementKind first = nodes.isEmpty() ? ElementKind.BEAN : nodes.get(0).getKind();
    if (first != ElementKind.METHOD && first != ElementKind.CONSTRUCTOR) {
      return inObject(violation.getRootBean(), nodes, violation);
    }
    ElementKind part = nodes.size() < 2 ? first : nodes.get(1).getKind();
    List<Method> called = calledByRuntime(violation.getRootBean(), nodes.get(0));
    if (part != ElementKind.PARAMETER) {
      return !called.isEmpty() && part == ElementKind.CROSS_PARAMETER
          ? Optional.of(ErrorLocation.ABOUT_REQUEST)
          : Optional.empty();
    }
    int index = nodes.get(1).as(ParameterNode.class).getParameterIndex();
    List<Node> rest = nodes.subList(2, nodes.size());
    return called.isEmpty()
        ? inObject(violation.getExecutableParameters()[index], rest, violation)
        : inArgument(called, index, rest, violation);
  }

  /** The declarations of the resource method, or before there is one, of a sub-resource locator. */
  private List<Method> calledByRuntime(@Nullable Object bean, Node node) {
    if (bean == null || node.getKind() != ElementKind.METHOD) {
      return List.of();
    }
    Predicate<Method> isCalled =
        method ->
            method.getName().equals(node.getName())
                && List.of(method.getParameterTypes())
                    .equals(node.as(MethodNode.class).getParameterTypes());
    if (resource != null) {
      for (Method declaration : declarations) {
        if (resource.getResourceClass().isInstance(bean) && isCalled.test(declaration)) {
          return declarations;
        }
      }
      return List.of();
    }
    List<Method> methods =
        Types.hierarchy(bean.getClass()).stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(isCalled)
            .toList();
    return methods.stream().anyMatch(m -> m.isAnnotationPresent(Path.class)) ? methods : List.of();
  }

  private Optional<ErrorLocation> inArgument(
      List<Method> called, int index, List<Node> nodes, ConstraintViolation<?> violation) {
    Argument argument =
        memory.arguments.computeIfAbsent(
            List.of(called, index), first -> Argument.of(called, index));
    Type type = argument.type();
    if (argument.isBean()) {
      return inBean(Types.raw(type), nodes).or(() -> Optional.of(ErrorLocation.ABOUT_REQUEST));
    } else if (argument.isContext()) {
      return Optional.empty();
    }
    return argument
        .parameter()
        .map(ErrorLocation::about)
        .or(
            () ->
                paths
                    .follow(type, steps(nodes), violation.getLeafBean())
                    .map(end -> ErrorLocation.about(end.path())));
  }

  /** In an object that was validated anywhere else. */
  private Optional<ErrorLocation> inObject(
      @Nullable Object object, List<Node> nodes, ConstraintViolation<?> violation) {
    if (object == null) {
      return byValue(violation);
    } else if (isFilledWithParameters(object)) {
      return inBean(object.getClass(), nodes);
    }
    Optional<BodyObjects.Found> sent = objects.find(object);
    if (sent.isPresent()) {
      return follow(sent.get(), nodes, violation).map(end -> ErrorLocation.about(end.path()));
    }
    return inOriginal(object, nodes, violation)
        .map(end -> ErrorLocation.about(end.path()))
        .or(() -> byValue(violation));
  }

  /**
   * The application may have taken the invalid value out of the body, and put it into another
   * object or a call.
   */
  private Optional<ErrorLocation> byValue(ConstraintViolation<?> violation) {
    if (objects.isTooLarge()) {
      return Optional.empty();
    } else if (sentValues == null) {
      sentValues = readSentValues.get();
    }
    Class<?> owner = Object.class;
    String name = "";
    for (Node node : violation.getPropertyPath()) {
      boolean isProperty = node.getKind() == ElementKind.PROPERTY;
      if (node.getName() != null && (isProperty || node.getKind() == ElementKind.PARAMETER)) {
        Object bean = violation.getLeafBean();
        owner = isProperty && bean != null ? bean.getClass() : Object.class;
        name = node.getName();
      }
    }
    return sentValues.trace(violation.getInvalidValue(), owner, name);
  }

  /** A copy is the client's doing if what the client sent breaks the constraint in the same way. */
  private Optional<BodyPaths.End> inOriginal(
      Object copy, List<Node> nodes, ConstraintViolation<?> violation) {
    Object invalid = violation.getInvalidValue();
    Predicate<BodyPaths.End> same = end -> end.isRead() && Objects.equals(end.value(), invalid);
    Predicate<BodyPaths.End> derived = end -> invalid == copy || !end.isRead();
    Optional<BodyPaths.End> found =
        originals.search(
            copy,
            original ->
                follow(original, nodes, violation)
                    .filter(
                        same.or(derived.and(end -> originals.isCopy(original.object(), copy)))));
    missed =
        objects.isComposite(copy) && (objects.isTooLarge() || originals.hasGivenUp() || multipart);
    return found;
  }

  private Optional<BodyPaths.End> follow(
      BodyObjects.Found start, List<Node> nodes, ConstraintViolation<?> violation) {
    List<PathStep> steps = new ArrayList<>(start.steps());
    steps.addAll(steps(nodes));
    return paths.follow(Object.class, steps, violation.getLeafBean());
  }

  private boolean isFilledWithParameters(Object object) {
    return (resource != null && resource.getResourceClass().isInstance(object))
        || declarations.stream()
            .flatMap(method -> Arrays.stream(method.getParameters()))
            .anyMatch(
                p -> p.isAnnotationPresent(BeanParam.class) && p.getType().isInstance(object));
  }

  /** In a {@code @BeanParam}, or in the fields of the resource itself. */
  private static Optional<ErrorLocation> inBean(Class<?> owner, List<Node> nodes) {
    if (nodes.isEmpty() || nodes.get(0).getKind() != ElementKind.PROPERTY) {
      return Optional.empty();
    }
    Members.Property property = Members.property(owner, nodes.get(0).getName());
    return Parameter.of(property.annotations())
        .map(ErrorLocation::about)
        .or(() -> inBean(Types.raw(property.type()), nodes.subList(1, nodes.size())));
  }

  private static List<PathStep> steps(List<Node> nodes) {
    List<PathStep> steps = new ArrayList<>();
    for (Node node : nodes) {
      if (node.isInIterable()) {
        steps.add(PathStep.element(node.getIndex() != null ? node.getIndex() : node.getKey()));
      }
      if (node.getKind() == ElementKind.PROPERTY && node.getName() != null) {
        steps.add(PathStep.property(node.getName()));
      }
    }
    return steps;
  }
}
