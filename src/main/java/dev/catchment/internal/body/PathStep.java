package dev.catchment.internal.body;

import org.jspecify.annotations.Nullable;

/** One step into an object: to a property, or to an element. A set's elements have no position. */
public record PathStep(@Nullable String property, @Nullable Object position) {
  public static PathStep property(String name) {
    return new PathStep(name, null);
  }

  public static PathStep element(@Nullable Object position) {
    return new PathStep(null, position);
  }
}
