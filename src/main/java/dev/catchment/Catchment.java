package dev.catchment;

import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.setup.CatchmentFeature;
import jakarta.ws.rs.core.Feature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Configures Catchment in code, for applications without CDI. The jar works without this class:
 * register the built feature only to add filters, listeners, handlers or settings.
 */
public final class Catchment {
  private Catchment() {}

  /**
   * Starts a configuration.
   *
   * @return an empty builder
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects a configuration. It is not thread-safe. */
  public static final class Builder {
    private final List<RegisteredFilter> filters = new ArrayList<>();
    private final List<ErrorListener> listeners = new ArrayList<>();
    private final Map<String, ErrorHandler> handlers = new LinkedHashMap<>();
    private final Map<String, String> properties = new LinkedHashMap<>();

    private Builder() {}

    /**
     * Adds a filter for the type that its class declares. A lambda declares none and sees every
     * exception. The builder's filters run in the order in which they were added, after any CDI
     * filters of the default priority.
     *
     * @param filter the filter
     * @return this builder
     */
    public Builder filter(ExceptionFilter<?> filter) {
      filters.add(RegisteredFilter.of(filter));
      return this;
    }

    /**
     * Adds a filter for the given type, which suits a lambda.
     *
     * @param <E> the type
     * @param type the exceptions to see, with their subclasses
     * @param filter the filter
     * @return this builder
     */
    public <E extends Throwable> Builder filter(Class<E> type, ExceptionFilter<E> filter) {
      filters.add(RegisteredFilter.of(Objects.requireNonNull(type, "type"), filter));
      return this;
    }

    /**
     * Adds a listener, which turns the default log off.
     *
     * @param listener the listener
     * @return this builder
     */
    public Builder listener(ErrorListener listener) {
      listeners.add(Objects.requireNonNull(listener, "listener"));
      return this;
    }

    /**
     * Lets a handler answer some errors.
     *
     * @param errors as in {@code catchment.page.<errors>}: a status, a family such as {@code 4xx},
     *     the name of an exception class, or {@code default}
     * @param handler the handler
     * @return this builder
     */
    public Builder handler(String errors, ErrorHandler handler) {
      String name = "handler for " + Objects.requireNonNull(errors, "errors");
      handlers.put(name, Objects.requireNonNull(handler, "handler"));
      return property("catchment.page." + errors, "bean:" + name);
    }

    /**
     * Sets a setting, unless the deployment's configuration has it too.
     *
     * @param key the whole key, such as {@code catchment.debug}
     * @param value the value, which is read as its {@code toString()}
     * @return this builder
     * @throws IllegalArgumentException if the key does not start with {@code catchment.}
     */
    public Builder property(String key, Object value) {
      if (!key.startsWith("catchment.")) {
        throw new IllegalArgumentException("'" + key + "' does not start with 'catchment.'");
      }
      properties.put(key, value.toString());
      return this;
    }

    /**
     * Ends the configuration. The settings are checked when the application starts.
     *
     * @return a feature to register with the application, as an instance
     */
    public Feature build() {
      return new CatchmentFeature(new Contributions(filters, listeners, handlers, properties));
    }
  }
}
