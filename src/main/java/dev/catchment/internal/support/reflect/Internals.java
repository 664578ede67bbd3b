package dev.catchment.internal.support.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reaches into a server or library where it has no API. Each caller has a way on without. */
public final class Internals {
  private Internals() {}

  /**
   * Calls a server's method, whatever its visibility. Throws {@link IllegalStateException} if it is
   * missing or fails. A result of null, or none, is {@code Void.TYPE}.
   */
  public static Object invoke(Object target, String name, @Nullable Object... arguments) {
    try {
      for (Class<?> type : Types.hierarchy(target.getClass())) {
        for (Method method : type.getDeclaredMethods()) {
          if (method.getName().equals(name) && accepts(method, arguments)) {
            method.setAccessible(true);
            return Objects.requireNonNullElse(method.invoke(target, arguments), Void.TYPE);
          }
        }
      }
      throw new NoSuchMethodException(target.getClass().getName() + "." + name);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** As {@link #invoke}, but empty for a result of null, and if the method is missing or fails. */
  public static Optional<Object> attempt(
      Object target, String name, @Nullable Object... arguments) {
    try {
      return Optional.of(invoke(target, name, arguments)).filter(result -> result != Void.TYPE);
    } catch (RuntimeException otherVersion) {
      return Optional.empty();
    }
  }

  /**
   * Calls methods without arguments, each on the result of the last. Throws as {@link #invoke}
   * does.
   */
  public static Object get(Object target, String... getters) {
    for (String getter : getters) {
      target = invoke(target, getter);
    }
    return target;
  }

  private static boolean accepts(Method method, @Nullable Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(i -> arguments[i] == null || Types.boxed(types[i]).isInstance(arguments[i]));
  }

  /** Reads a server's field, whatever its visibility. Throws as {@link #invoke} does. */
  public static Object field(Object target, String name) {
    try {
      return fieldOf(target.getClass(), name).get(target);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The same for a static field. */
  public static Object staticField(Class<?> type, String name) {
    try {
      return fieldOf(type, name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void setField(Object target, String name, Object value)
      throws ReflectiveOperationException {
    fieldOf(target.getClass(), name).set(target, value);
  }

  private static Field fieldOf(Class<?> owner, String name) throws NoSuchFieldException {
    Field field =
        Types.hierarchy(owner).stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new NoSuchFieldException(name));
    field.setAccessible(true);
    return field;
  }
}
