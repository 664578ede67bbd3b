package dev.catchment.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Settings that are keyed by an exception class and hold for its subclasses. Classes are matched by
 * canonical name, because the name in an environment variable cannot be loaded.
 */
public final class ByClass<T> {
  private final Map<String, T> byName;
  private final Map<Class<?>, List<T>> resolved = new ConcurrentHashMap<>();

  ByClass(Map<String, T> byName) {
    this.byName = Map.copyOf(byName);
  }

  /** The value for the nearest class of the exception. */
  public Optional<T> find(Throwable exception) {
    return find(exception, value -> true);
  }

  Optional<T> find(Throwable exception, Predicate<T> wanted) {
    return byName.isEmpty()
        ? Optional.empty()
        : resolved.computeIfAbsent(exception.getClass(), this::values).stream()
            .filter(wanted)
            .findFirst();
  }

  /** The nearest class comes first. */
  private List<T> values(Class<?> type) {
    List<T> values = new ArrayList<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      Optional.ofNullable(byName.get(Setting.canonical(c.getName()))).ifPresent(values::add);
    }
    return values;
  }
}
