package dev.catchment.internal.validation;

import org.jspecify.annotations.Nullable;

/** One step into an object: to a property, or to an element. A set's elements have no position. */
record PathStep(@Nullable String property, @Nullable Object position) {
  static PathStep property(String name) {
    return new PathStep(name, null);
  }

  static PathStep element(@Nullable Object position) {
    return new PathStep(null, position);
  }
}
