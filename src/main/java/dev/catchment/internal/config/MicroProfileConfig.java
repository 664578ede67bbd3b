package dev.catchment.internal.config;

import dev.catchment.internal.support.reflect.Members;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** The runtime's MicroProfile Config. */
record MicroProfileConfig(Config config, ClassLoader loader) implements ServerConfig {
  private static final String ASKED = "dev.catchment.expression";

  static Optional<ServerConfig> of(ClassLoader loader) {
    try {
      return Optional.of(new MicroProfileConfig(ConfigProvider.getConfig(loader), loader));
    } catch (IllegalStateException apiWithoutImplementation) {
      return Optional.empty();
    }
  }

  @Override
  public List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    config.getConfigSources().forEach(source -> sources.add(new Servers(source)));
    return sources;
  }

  /** WildFly also takes profiles from keys of its own. It lists the strongest first. */
  @Override
  public String profiles() {
    StringBuilder names = new StringBuilder();
    if (Members.call(config, "getProfiles").orElse(null) instanceof List<?> profiles) {
      profiles.forEach(
          name -> names.insert(0, String.valueOf(name).replaceAll("[#;!].*", "") + ","));
    }
    return names.toString();
  }

  @Override
  public Optional<String> value(String key) {
    return config.getOptionalValue(key, String.class);
  }

  @Override
  public boolean isOff(String key) {
    return "false".equalsIgnoreCase(config.getConfigValue(key).getValue());
  }

  @Override
  public String expand(String value, List<Source> sources, Profiles profiles) {
    List<ConfigSource> all = new ArrayList<>();
    all.add(new Own(new Source.Listed(Map.of(ASKED, value), 0, true), Integer.MAX_VALUE));
    for (Source source : sources) {
      all.add(
          source instanceof Servers servers
              ? servers.source()
              : new Own(source, source.ordinal() + 1));
    }
    // Not released: that would close the sources, which the application still uses.
    return ConfigProviderResolver.instance()
        .getBuilder()
        .forClassLoader(loader)
        .withSources(all.toArray(ConfigSource[]::new))
        .build()
        .getOptionalValue(ASKED, String.class)
        .orElse("");
  }

  /** One of the server's sources. */
  private record Servers(ConfigSource source) implements Source {
    /** A name in a file that is not ASCII may have been misread. */
    @Override
    public Set<String> names() {
      Set<String> names =
          new LinkedHashSet<>(Objects.requireNonNullElse(source.getPropertyNames(), Set.of()));
      names.removeIf(name -> isFile() && !name.matches("[ -~]*"));
      return names;
    }

    @Override
    public @Nullable String value(String name) {
      return source.getValue(name);
    }

    @Override
    public int ordinal() {
      return source.getOrdinal();
    }

    @Override
    public boolean isFile() {
      return String.valueOf(source.getName()).contains("Properties");
    }
  }

  /** One of Catchment's, for the server to take values from. */
  private record Own(Source source, int getOrdinal) implements ConfigSource {
    @Override
    public Set<String> getPropertyNames() {
      return source.names();
    }

    @Override
    public @Nullable String getValue(String name) {
      return source.value(name);
    }

    @Override
    public String getName() {
      return "Properties read by Catchment";
    }
  }
}
