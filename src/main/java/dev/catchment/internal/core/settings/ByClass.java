package dev.catchment.internal.core.settings;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Settings that are keyed by an exception class and hold for its subclasses. Classes are matched by
 * canonical name, because the name in an environment variable cannot be loaded.
 */
public final class ByClass<T> {
  private final Map<String, T> byName;
  private final Map<Class<?>, Optional<T>> resolved = new ConcurrentHashMap<>();

  ByClass(Map<String, T> byName) {
    this.byName = Map.copyOf(byName);
  }

  /** The value for the nearest class of the exception. */
  public Optional<T> find(Throwable exception) {
    return byName.isEmpty()
        ? Optional.empty()
        : resolved.computeIfAbsent(exception.getClass(), this::nearest);
  }

  private Optional<T> nearest(Class<?> type) {
    T value = null;
    for (Class<?> c = type; c != null && value == null; c = c.getSuperclass()) {
      value = byName.get(Setting.canonical(c.getName()));
    }
    return Optional.ofNullable(value);
  }
}
