package dev.catchment.internal.pipeline;

import dev.catchment.ErrorHandler;
import dev.catchment.ErrorListener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What an application adds, through the builder or as beans. */
public record Contributions(
    List<RegisteredFilter> filters,
    List<ErrorListener> listeners,
    Map<String, ErrorHandler> handlers,
    Map<String, String> properties) {

  /** An application that adds nothing. */
  public static final Contributions NONE =
      new Contributions(List.of(), List.of(), Map.of(), Map.of());

  public Contributions {
    filters = List.copyOf(filters);
    listeners = List.copyOf(listeners);
    handlers = Map.copyOf(handlers);
    properties = Map.copyOf(properties);
  }

  /** Whether one of the filters or listeners is of this class. */
  public boolean has(Class<?> type) {
    return filters.stream()
            .anyMatch(filter -> filter.owner() == type || filter.filter().getClass() == type)
        || listeners.stream().anyMatch(type::isInstance);
  }

  /** A copy without the filters and listeners that {@code others} has too. */
  public Contributions without(Contributions others) {
    List<?> taken = others.filters.stream().map(RegisteredFilter::filter).toList();
    return new Contributions(
        filters.stream().filter(filter -> !taken.contains(filter.filter())).toList(),
        listeners.stream().filter(listener -> !others.listeners.contains(listener)).toList(),
        handlers,
        properties);
  }

  /**
   * A copy with the filters, listeners and handlers of {@code others} added. Its handlers replace
   * those of the same name.
   */
  public Contributions plus(Contributions others) {
    Map<String, ErrorHandler> allHandlers = new HashMap<>(handlers);
    allHandlers.putAll(others.handlers);
    return new Contributions(
        Stream.concat(filters.stream(), others.filters.stream()).toList(),
        Stream.concat(listeners.stream(), others.listeners.stream()).toList(),
        allHandlers,
        properties);
  }

  public boolean isEmpty() {
    return filters.isEmpty() && listeners.isEmpty() && handlers.isEmpty() && properties.isEmpty();
  }
}
