package dev.catchment.internal.pipeline;

import dev.catchment.ErrorHandler;
import dev.catchment.ErrorListener;
import java.util.List;
import java.util.Map;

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

  public boolean isEmpty() {
    return filters.isEmpty() && listeners.isEmpty() && handlers.isEmpty() && properties.isEmpty();
  }
}
