package dev.catchment.internal.integration.config;

import dev.catchment.internal.core.settings.Setting;
import dev.catchment.internal.support.reflect.Members;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * Catchment's keys in MicroProfile Config, with its profiles and expressions applied. The
 * application's files are read again, in their real encoding, and put before the server's reading.
 * That also serves an EAR on Payara, which does not read a WAR's file at all.
 */
public final class MicroProfileConfig {
  private static final String FILE = "META-INF/microprofile-config";
  private static final String DEBUG = "catchment.debug";
  private static final String ASKED = "dev.catchment.expression";

  private final Config server;
  private final ClassLoader loader;
  private final List<ConfigSource> sources = new ArrayList<>();

  private MicroProfileConfig(Config config, ClassLoader loader) {
    this.server = config;
    this.loader = loader;
    config.getConfigSources().forEach(sources::add);
  }

  /** The entries of the highest source come first. */
  public static Map<String, String> read(ClassLoader loader) {
    return config(loader)
        .map(config -> new MicroProfileConfig(config, loader).read())
        .orElse(Map.of());
  }

  private Map<String, String> read() {
    addFiles("");
    Profiles profiles = Profiles.of(serversProfiles() + "," + profile());
    profiles.names().stream()
        .flatMap(name -> Stream.of(name.toLowerCase(Locale.ROOT), name))
        .forEach(name -> addFiles("-" + name));
    Map<String, Setting> entries = new LinkedHashMap<>();
    List<ConfigSource> unlisted = new ArrayList<>();
    for (ConfigSource source : sources) {
      Map<String, Setting> own = profiles.select(entries(source));
      own.forEach(
          (key, entry) ->
              entries.computeIfAbsent(key, absent -> outranked(entry, unlisted, profiles)));
      if (!isFile(source)) {
        unlisted.add(source);
      }
    }
    Map<String, String> values = new LinkedHashMap<>();
    entries.values().forEach(entry -> values.put(entry.key(), expand(entry)));
    Setting debug = entries.get(DEBUG);
    if (debug != null && isOffForServer()) {
      // Where the two readings differ, the safe one holds.
      values.computeIfPresent(
          debug.key(),
          (key, value) -> Setting.clean(value).equalsIgnoreCase("true") ? "false" : value);
    }
    return values;
  }

  private boolean isOffForServer() {
    return "false".equalsIgnoreCase(server.getConfigValue(DEBUG).getValue());
  }

  /** WildFly also takes profiles from keys of its own. It lists the strongest first. */
  private String serversProfiles() {
    StringBuilder names = new StringBuilder();
    if (Members.call(server, "getProfiles").orElse(null) instanceof List<?> profiles) {
      profiles.forEach(
          name -> names.insert(0, String.valueOf(name).replaceAll("[#;!].*", "") + ","));
    }
    return names.toString();
  }

  /** A higher source, such as a vault's, may have a value for a key that it does not list. */
  private static Setting outranked(Setting entry, List<ConfigSource> higher, Profiles profiles) {
    List<String> keys = new ArrayList<>(List.of(entry.key()));
    profiles.names().forEach(name -> keys.add(0, "%" + name + "." + entry.key()));
    return higher.stream()
        .flatMap(source -> keys.stream().flatMap(key -> Stream.ofNullable(source.getValue(key))))
        .findFirst()
        .map(value -> new Setting(entry.key(), value))
        .orElse(entry);
  }

  /** Only the entries that can matter, since a value may be costly to get. */
  private static Map<String, String> entries(ConfigSource source) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (String name : Objects.requireNonNullElse(source.getPropertyNames(), Set.<String>of())) {
      String canonical = Setting.canonical(name);
      boolean misread = isFile(source) && !(source instanceof Listed) && !name.matches("[ -~]*");
      if ((canonical.contains("catchment.") || canonical.contains(Profiles.KEY)) && !misread) {
        Optional.ofNullable(source.getValue(name)).ifPresent(value -> entries.put(name, value));
      }
    }
    return entries;
  }

  private String profile() {
    for (ConfigSource source : sources) {
      String value = source.getValue(Profiles.KEY);
      for (Map.Entry<String, String> entry : entries(source).entrySet()) {
        value =
            Setting.canonical(Setting.clean(entry.getKey())).equals(Profiles.KEY)
                ? entry.getValue()
                : value;
      }
      if (value != null) {
        return expand(new Setting(Profiles.KEY, value));
      }
    }
    return "";
  }

  private void addFiles(String suffix) {
    List<URL> files;
    try {
      files = Collections.list(loader.getResources(FILE + suffix + ".properties"));
    } catch (IOException e) {
      throw new UncheckedIOException(FILE + suffix + ".properties cannot be read", e);
    }
    int base =
        sources.stream()
            .filter(Listed.class::isInstance)
            .mapToInt(ConfigSource::getOrdinal)
            .max()
            .orElse(ConfigSource.DEFAULT_ORDINAL);
    Collections.reverse(files); // each goes before the last, and the WAR's own is the first
    for (URL url : files) {
      Map<String, String> entries = SettingsFile.read(url);
      String ordinal = entries.getOrDefault(ConfigSource.CONFIG_ORDINAL, "").strip();
      Listed file =
          new Listed(entries, ordinal.matches("-?\\d{1,9}") ? Integer.parseInt(ordinal) : base);
      int place = 0;
      while (place < sources.size() && outranks(sources.get(place), file)) {
        place++;
      }
      sources.add(place, file);
    }
  }

  /** Among equals the server's order stands, but for its own reading of the files. */
  private static boolean outranks(ConfigSource source, Listed file) {
    return source.getOrdinal() == file.getOrdinal()
        ? !isFile(source)
        : source.getOrdinal() > file.getOrdinal();
  }

  private static boolean isFile(ConfigSource source) {
    return String.valueOf(source.getName()).contains("Properties");
  }

  private String expand(Setting entry) {
    if (!entry.value().contains("${")) {
      return entry.value();
    }
    List<ConfigSource> all = new ArrayList<>();
    all.add(new Listed(Map.of(ASKED, entry.value()), Integer.MAX_VALUE));
    for (ConfigSource source : sources) {
      all.add(source instanceof Listed file ? new Listed(file.entries, file.ordinal + 1) : source);
    }
    // Not released: that would close the sources, which the application still uses.
    Config config =
        ConfigProviderResolver.instance()
            .getBuilder()
            .forClassLoader(loader)
            .withSources(all.toArray(ConfigSource[]::new))
            .build();
    String value = config.getOptionalValue(ASKED, String.class).orElse("");
    if (value.isEmpty() && entry.value().matches(".*\\$\\{[^:]*}.*")) {
      throw entry.refused("an expression whose names all have values");
    }
    return value;
  }

  /** Another library's setting. */
  public static Optional<String> value(String key, ClassLoader loader) {
    return config(loader).flatMap(config -> config.getOptionalValue(key, String.class));
  }

  private static Optional<Config> config(ClassLoader loader) {
    try {
      return Optional.of(ConfigProvider.getConfig(loader));
    } catch (IllegalStateException apiWithoutImplementation) {
      return Optional.empty();
    }
  }

  private static final class Listed implements ConfigSource {
    private final Map<String, String> entries;
    private final int ordinal;

    Listed(Map<String, String> entries, int ordinal) {
      this.entries = entries;
      this.ordinal = ordinal;
    }

    @Override
    public Set<String> getPropertyNames() {
      return entries.keySet();
    }

    @Override
    public @Nullable String getValue(String name) {
      return entries.get(name);
    }

    @Override
    public String getName() {
      return "Properties read by Catchment";
    }

    @Override
    public int getOrdinal() {
      return ordinal;
    }
  }
}
