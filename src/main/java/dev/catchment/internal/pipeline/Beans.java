package dev.catchment.internal.pipeline;

import dev.catchment.ErrorDetail;
import dev.catchment.ErrorListener;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The application's CDI container. By default there is none. */
public interface Beans {
  /** For an application without CDI. */
  Beans NONE = new Beans() {};

  default Contributions contributions() {
    return Contributions.NONE;
  }

  default List<ErrorListener> observers() {
    return List.of();
  }

  default Optional<?> find(Class<?> type) {
    return Optional.empty();
  }

  /** The realm of the application's Basic authentication, if a bean defines one. */
  default Optional<String> basicRealm() {
    return Optional.empty();
  }

  /** Whether the container runs the extension of another copy of the jar, and not this one's. */
  default boolean isDisplaced() {
    return false;
  }

  /** Whether it is up to CDI that this filter class runs: as a bean, through one, or not at all. */
  default boolean decidesOn(Class<?> filter) {
    return false;
  }

  /** An instance of a class that is no bean, with what it injects. */
  default Object create(Class<?> type) throws ReflectiveOperationException {
    return type.getConstructor().newInstance();
  }

  /**
   * Makes sure that a request scope is active, in which {@code shown} can be injected, and gives
   * what ends it. Neither throws.
   */
  default Runnable enter(@Nullable ErrorDetail shown) {
    return () -> {};
  }
}
