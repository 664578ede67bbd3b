package dev.catchment.internal.config;

import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** The server's MicroProfile Config. This class links against that API only once it is found. */
public final class MicroProfileConfig {
  private final Config config;

  private MicroProfileConfig(Config config) {
    this.config = config;
  }

  public static Optional<MicroProfileConfig> of(ClassLoader loader) {
    try {
      return Types.isPresent("org.eclipse.microprofile.config.ConfigProvider")
          ? Optional.of(new MicroProfileConfig(ConfigProvider.getConfig(loader)))
          : Optional.empty();
    } catch (IllegalStateException apiWithoutImplementation) {
      return Optional.empty();
    }
  }

  /** A value as the server reads it. */
  public Optional<String> value(String key) {
    return config.getOptionalValue(key, String.class);
  }

  /** Whether the server reads this flag as false. */
  boolean isOff(String key) {
    return "false".equalsIgnoreCase(config.getConfigValue(key).getValue());
  }

  /** The sources, with the highest first. */
  List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    for (ConfigSource source : config.getConfigSources()) {
      boolean file = String.valueOf(source.getName()).contains("Properties");
      Set<String> names =
          new LinkedHashSet<>(Objects.requireNonNullElse(source.getPropertyNames(), Set.of()));
      names.removeIf(name -> file && !name.matches("[ -~]*")); // the server may have misread it
      sources.add(new Source(names, source::getValue, source.getOrdinal(), file));
    }
    return sources;
  }

  /**
   * The profiles that WildFly's SmallRye Config takes from keys of its own, each before a comma.
   */
  String profiles() {
    StringBuilder names = new StringBuilder();
    if (Members.call(config, "getProfiles").orElse(null) instanceof List<?> strongestFirst) {
      strongestFirst.forEach(
          name -> names.insert(0, String.valueOf(name).replaceAll("[#;!].*", "") + ","));
    }
    return names.toString();
  }
}
