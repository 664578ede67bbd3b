package dev.catchment.internal.support.reflect;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about classes. Those that take names work whether or not the class is there. */
public final class Types {
  private static final Map<Class<?>, Class<?>> BOXES =
      Stream.of(
              boolean.class,
              byte.class,
              char.class,
              short.class,
              int.class,
              long.class,
              float.class,
              double.class,
              void.class)
          .collect(
              Collectors.toUnmodifiableMap(
                  type -> type, type -> MethodType.methodType(type).wrap().returnType()));

  private Types() {}

  /** Whether Catchment can link against the named class. */
  public static boolean isPresent(String name) {
    return load(name, Types.class.getClassLoader()).isPresent();
  }

  public static Optional<Class<?>> load(String name, @Nullable ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /**
   * Whether the object's class is, or extends, one of the named classes. The names of the most
   * general exceptions, such as {@code RuntimeException}, are not looked for.
   */
  public static boolean isA(Object object, Set<String> names) {
    for (Class<?> type = object.getClass();
        type != null && type != RuntimeException.class && type != Exception.class;
        type = type.getSuperclass()) {
      if (names.contains(type.getName())) {
        return true;
      }
    }
    return false;
  }

  /** The class, its superclasses, and then all their interfaces. */
  public static Set<Class<?>> hierarchy(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      all.add(c);
    }
    for (int i = 0; i < all.size(); i++) {
      all.addAll(List.of(all.get(i).getInterfaces()));
    }
    return new LinkedHashSet<>(all);
  }

  /** The class of a type; for a variable or a wildcard, of its bound. */
  public static Class<?> raw(Type type) {
    if (type instanceof Class<?> plain) {
      return plain;
    } else if (type instanceof ParameterizedType parameterized) {
      return raw(parameterized.getRawType());
    } else if (type instanceof TypeVariable<?> variable) {
      return raw(variable.getBounds()[0]);
    } else if (type instanceof WildcardType wildcard) {
      return raw(wildcard.getUpperBounds()[0]);
    }
    return raw(((GenericArrayType) type).getGenericComponentType()).arrayType();
  }

  /** The wrapper of a primitive type, and any other class itself. */
  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? BOXES.getOrDefault(type, type) : type;
  }

  /** The names of an enum's constants. */
  public static List<String> constantNames(Class<?> type) {
    return Stream.of(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name()).toList();
  }

  /** What an array, a collection, a map or an optional holds. */
  public static Type element(Type container) {
    Class<?> raw = raw(container);
    if (raw.isArray()) {
      return raw.getComponentType();
    } else if (Map.class.isAssignableFrom(raw)) {
      return argument(container, Map.class, 1);
    } else if (Iterable.class.isAssignableFrom(raw)) {
      return argument(container, Iterable.class, 0);
    }
    return raw == Optional.class ? argument(container, Optional.class, 0) : Object.class;
  }

  /** What {@code type} binds a type parameter of its supertype {@code generic} to. */
  public static Type argument(Type type, Class<?> generic, int index) {
    Class<?> raw = raw(type);
    Type found = generic.getTypeParameters()[index];
    if (raw != generic) {
      List<Type> parents = new ArrayList<>(List.of(raw.getGenericInterfaces()));
      Optional.ofNullable(raw.getGenericSuperclass()).ifPresent(parents::add);
      for (Type parent : parents) {
        if (generic.isAssignableFrom(raw(parent))) {
          found = argument(parent, generic, index);
        }
      }
    }
    int position = List.<Type>of(raw.getTypeParameters()).indexOf(found);
    return position >= 0 && type instanceof ParameterizedType parameterized
        ? parameterized.getActualTypeArguments()[position]
        : found;
  }

  /** The type of a member, with its variable replaced by what the owner's type binds it to. */
  public static Type resolve(Type owner, Type member) {
    return member instanceof TypeVariable<?> variable
            && variable.getGenericDeclaration() instanceof Class<?> generic
            && generic.isAssignableFrom(raw(owner))
        ? argument(owner, generic, List.of(generic.getTypeParameters()).indexOf(variable))
        : member;
  }
}
