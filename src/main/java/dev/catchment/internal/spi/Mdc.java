package dev.catchment.internal.spi;

import org.jspecify.annotations.Nullable;

/**
 * A logging back end's mapped diagnostic context: the fields that it adds to this thread's records.
 */
public interface Mdc {
  @Nullable Object get(String key) throws ReflectiveOperationException;

  /** Null takes the field away. */
  void set(String key, @Nullable Object value) throws ReflectiveOperationException;
}
