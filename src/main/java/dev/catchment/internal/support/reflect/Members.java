package dev.catchment.internal.support.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds methods, properties and their annotations wherever in a hierarchy they are declared. */
public final class Members {
  public static final String JSONB_PROPERTY = "jakarta.json.bind.annotation.JsonbProperty";
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}.*)");

  private Members() {}

  /** A bean property: its type, and the annotations of its setter, field and getter. */
  public record Property(String name, Type type, List<Annotation> annotations) {

    /** The name that its {@code @JsonbProperty} gives it. */
    public Optional<String> jsonbName() {
      return valueOf(annotations, JSONB_PROPERTY, "value")
          .map(Object::toString)
          .filter(given -> !given.isEmpty());
    }
  }

  /** Calls public methods without arguments, each on the result of the last. */
  public static Optional<Object> call(@Nullable Object target, String... methods) {
    try {
      for (String method : methods) {
        target = target == null ? null : target.getClass().getMethod(method).invoke(target);
      }
      return Optional.ofNullable(target);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** Calls a public static method without arguments. */
  public static Optional<Object> callStatic(Class<?> type, String method) {
    try {
      return Optional.ofNullable(type.getMethod(method).invoke(null));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** A member of the annotation with this class name, if it is among the given ones. */
  public static Optional<Object> valueOf(List<Annotation> annotations, String type, String member) {
    for (Annotation annotation : annotations) {
      if (annotation.annotationType().getName().equals(type)) {
        return call(annotation, member);
      }
    }
    return Optional.empty();
  }

  /** By the annotation's class name, so that its library need not be there. */
  public static boolean hasAnnotation(AnnotatedElement element, String type) {
    return Arrays.stream(element.getAnnotations())
        .anyMatch(annotation -> annotation.annotationType().getName().equals(type));
  }

  /** The method as {@code type}, its superclasses and its interfaces each declare it. */
  public static List<Method> declarations(Class<?> type, Method method) {
    return Types.hierarchy(type).stream()
        .flatMap(parent -> Arrays.stream(parent.getDeclaredMethods()))
        .filter(other -> other.getName().equals(method.getName()) && overrides(method, other))
        .toList();
  }

  private static boolean overrides(Method method, Method other) {
    if (method.getParameterCount() != other.getParameterCount()) {
      return false;
    }
    for (int i = 0; i < method.getParameterCount(); i++) {
      boolean generic =
          !(other.getGenericParameterTypes()[i] instanceof Class)
              || !(method.getGenericParameterTypes()[i] instanceof Class);
      if (!generic && other.getParameterTypes()[i] != method.getParameterTypes()[i]) {
        return false;
      }
    }
    return true;
  }

  /** The properties of a class that have a field. */
  public static List<Property> properties(Class<?> type) {
    return Types.hierarchy(type).stream()
        .flatMap(parent -> Arrays.stream(parent.getDeclaredFields()))
        .map(field -> property(type, field.getName()))
        .toList();
  }

  public static Property property(Class<?> owner, String name) {
    Type type = Object.class;
    List<Annotation> annotations = new ArrayList<>();
    for (Class<?> parent : Types.hierarchy(owner)) {
      Method[] methods = parent.getDeclaredMethods();
      for (Method setter : methods) {
        if (setter.getParameterCount() == 1 && setter.getName().equalsIgnoreCase("set" + name)) {
          annotations.addAll(List.of(setter.getAnnotations()));
        }
      }
      for (Field field : parent.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          annotations.addAll(List.of(field.getAnnotations()));
          type = field.getGenericType();
        }
      }
      for (Method getter : methods) {
        if (getter.getParameterCount() == 0 && isGetterOf(name, getter.getName())) {
          annotations.addAll(List.of(getter.getAnnotations()));
          type = getter.getGenericReturnType();
        }
      }
      // A class that is made by a constructor names its properties on the parameters.
      Arrays.stream(parent.getDeclaredConstructors())
          .flatMap(constructor -> Arrays.stream(constructor.getParameters()))
          .filter(parameter -> parameter.getName().equals(name))
          .forEach(parameter -> annotations.addAll(List.of(parameter.getAnnotations())));
    }
    return new Property(name, type, annotations);
  }

  /**
   * The name of a JavaBeans getter's property. Any other method, as in a record, gives its own
   * name.
   */
  public static String propertyName(Method method) {
    Matcher getter = GETTER.matcher(method.getName());
    if (!getter.matches()) {
      return method.getName();
    }
    String name = getter.group(1);
    boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
    return acronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static boolean isGetterOf(String property, String method) {
    return method.equals(property)
        || method.equalsIgnoreCase("get" + property)
        || method.equalsIgnoreCase("is" + property);
  }

  /**
   * The instance fields of a class and its superclasses, without those that a tool has woven in.
   */
  public static List<Field> fields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
      for (Field field : parent.getDeclaredFields()) {
        boolean woven =
            field.getName().startsWith("$") || field.getName().startsWith("_persistence_");
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && !woven) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  public static Optional<Field> field(Class<?> type, String name) {
    return fields(type).stream().filter(field -> field.getName().equals(name)).findFirst();
  }

  /** Runs none of the object's code. Empty for null, and for a field that is closed to us. */
  public static Optional<Object> read(Object target, Field field) {
    try {
      return field.trySetAccessible() ? Optional.ofNullable(field.get(target)) : Optional.empty();
    } catch (IllegalAccessException closed) {
      return Optional.empty();
    }
  }
}
