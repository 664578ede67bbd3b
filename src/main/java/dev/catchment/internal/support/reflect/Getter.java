package dev.catchment.internal.support.reflect;

import java.lang.reflect.Method;
import java.util.Optional;

/**
 * A public method without arguments that is called for each failure, and so is looked up only once.
 */
public final class Getter {
  private record Found(Class<?> type, Optional<Method> method) {}

  private final String name;
  private volatile Found last = new Found(Void.class, Optional.empty());

  public Getter(String name) {
    this.name = name;
  }

  /** As {@link Members#call}. */
  public Optional<Object> call(Object target) {
    Found found = last;
    if (found.type() != target.getClass()) {
      found = new Found(target.getClass(), find(target.getClass()));
      last = found;
    }
    try {
      return found.method().isEmpty()
          ? Optional.empty()
          : Optional.ofNullable(found.method().get().invoke(target));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private Optional<Method> find(Class<?> type) {
    try {
      return Optional.of(type.getMethod(name));
    } catch (NoSuchMethodException | SecurityException otherVersion) {
      return Optional.empty();
    }
  }
}
