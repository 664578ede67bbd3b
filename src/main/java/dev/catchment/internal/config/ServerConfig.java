package dev.catchment.internal.config;

import java.util.List;
import java.util.Optional;

/** What the runtime has of a configuration, beside the application's files. */
interface ServerConfig {
  /** The highest first. */
  List<Source> sources();

  /** Profiles that it has from keys of its own, with a comma after each. */
  default String profiles() {
    return "";
  }

  /** A value as the runtime reads it. */
  default Optional<String> value(String key) {
    return Optional.empty();
  }

  /** Whether the runtime reads this flag as false. */
  default boolean isOff(String key) {
    return false;
  }

  /** Fills in each <code>${name}</code> from these sources. Empty if a name has no value. */
  String expand(String value, List<Source> sources, Profiles profiles);
}
