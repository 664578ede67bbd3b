package dev.catchment.internal.core.rules.input;

import org.jspecify.annotations.Nullable;

/** One step into an object: to a property, or to an element. A set's elements have no position. */
record Step(@Nullable String property, @Nullable Object position) {
  static Step property(String name) {
    return new Step(name, null);
  }

  static Step element(@Nullable Object position) {
    return new Step(null, position);
  }
}
