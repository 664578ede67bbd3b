package dev.catchment.internal.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Catchment's keys in MicroProfile Config, with its profiles and expressions applied. */
final class MicroProfileConfig {
  private static final String FILE = "META-INF/microprofile-config.properties";

  private MicroProfileConfig() {}

  /** The entries of the highest source come first. */
  static Map<String, String> read(ClassLoader loader) {
    Map<String, String> values = new LinkedHashMap<>();
    Config config = config(loader).orElse(null);
    if (config == null) {
      return values;
    }
    for (ConfigSource source : config.getConfigSources()) {
      // A source that cannot list its keys, such as a vault's, may answer null.
      for (String name : Objects.requireNonNullElse(source.getPropertyNames(), Set.<String>of())) {
        String key = name.replaceFirst("^%[^.]*\\.", "");
        if (Entry.isOurs(key)) {
          values.putIfAbsent(key, resolve(config, key, name.equals(key) ? source : null));
        }
      }
    }
    // In an EAR, Payara reads this file from the EAR's libraries only.
    ownFile(loader).forEach((key, value) -> values.putIfAbsent((String) key, (String) value));
    return values;
  }

  private static Properties ownFile(ClassLoader loader) {
    Properties properties = new Properties();
    try (InputStream file = loader.getResourceAsStream(FILE)) {
      if (file != null) {
        properties.load(new InputStreamReader(file, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(FILE + " cannot be read", e);
    }
    return properties;
  }

  static Optional<String> value(String key, ClassLoader loader) {
    return config(loader).flatMap(config -> config.getOptionalValue(key, String.class));
  }

  private static Optional<Config> config(ClassLoader loader) {
    try {
      return Optional.of(ConfigProvider.getConfig(loader));
    } catch (IllegalStateException apiWithoutImplementation) {
      return Optional.empty();
    }
  }

  private static String resolve(Config config, String key, @Nullable ConfigSource source) {
    String value = config.getOptionalValue(key, String.class).orElse("");
    String written = source == null ? null : source.getValue(key);
    if (value.isEmpty() && written != null && written.matches(".*\\$\\{[^:]*}.*")) {
      throw new Entry(key, written).refused("an expression whose names all have values");
    }
    return value;
  }
}
