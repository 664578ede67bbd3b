package dev.catchment.internal.config;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Collects Catchment's settings by the rules of MicroProfile Config, with or without that API. It
 * reads the application's files itself, because a server may misread their encoding, and because
 * Payara does not read the file of a WAR in an EAR.
 */
public final class SettingsReader {
  private static final String FILE = "META-INF/microprofile-config";
  private static final int FILE_ORDINAL = 100;
  static final String DEBUG = "catchment.debug";

  private final Optional<MicroProfileConfig> server;
  private final ClassLoader loader;
  private final List<Source> sources;
  private final Map<String, Integer> ordinals = new HashMap<>();

  private SettingsReader(ClassLoader loader) {
    this.loader = loader;
    this.server = MicroProfileConfig.of(loader);
    this.sources =
        new ArrayList<>(server.map(MicroProfileConfig::sources).orElseGet(Source::ofJvm));
  }

  /**
   * The settings of MicroProfile Config, the system properties, the environment and then the given
   * maps.
   */
  public static Map<String, String> read(ClassLoader loader, List<Map<String, ?>> others) {
    List<Map<?, ?>> maps = new ArrayList<>();
    maps.add(new SettingsReader(loader).read());
    maps.add((Map<?, ?>) System.getProperties().clone());
    maps.add(System.getenv());
    maps.addAll(others);
    return merge(maps);
  }

  /** Catchment's entries in the maps. The first map that has a key, in any spelling, decides. */
  public static Map<String, String> merge(List<Map<?, ?>> maps) {
    Set<String> seen = new HashSet<>();
    Map<String, String> merged = new LinkedHashMap<>();
    for (Map<?, ?> map : maps) {
      map.forEach(
          (key, value) -> {
            if (key instanceof String name && value != null && Setting.isOurs(name)) {
              Setting entry = new Setting(Setting.clean(name), Setting.clean(value.toString()));
              if (!entry.value().isEmpty() && seen.add(Setting.canonical(entry.key()))) {
                merged.put(entry.key(), entry.value());
              }
            }
          });
    }
    return merged;
  }

  private Map<String, String> read() {
    addFiles("");
    Profiles profiles =
        Profiles.of(server.map(MicroProfileConfig::profiles).orElse("") + "," + profile());
    profiles.names().stream()
        .flatMap(name -> Stream.of(name.toLowerCase(Locale.ROOT), name))
        .forEach(name -> addFiles("-" + name));
    Map<String, Setting> entries = new LinkedHashMap<>();
    List<Source> unlisted = new ArrayList<>();
    for (Source source : sources) {
      Map<String, Setting> own = profiles.select(entries(source));
      own.forEach(
          (key, entry) ->
              entries.computeIfAbsent(key, absent -> outranked(entry, unlisted, profiles)));
      if (!source.isFile()) {
        unlisted.add(source);
      }
    }
    Map<String, String> values = new LinkedHashMap<>();
    entries.values().forEach(entry -> values.put(entry.key(), expand(entry, profiles)));
    Setting debug = entries.get(DEBUG);
    if (debug != null && isOffOnServer(DEBUG)) {
      // Where the two readings differ, the safe one holds.
      values.computeIfPresent(
          debug.key(),
          (key, value) -> Setting.clean(value).equalsIgnoreCase("true") ? "false" : value);
    }
    return values;
  }

  /** A higher source, such as a vault's, may have a value for a key that it does not list. */
  private static Setting outranked(Setting entry, List<Source> higher, Profiles profiles) {
    return profiles
        .find(entry.key(), higher)
        .map(value -> new Setting(entry.key(), value))
        .orElse(entry);
  }

  /** Only the entries that can matter, since a value may be costly to get. */
  private static Map<String, String> entries(Source source) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (String name : source.names()) {
      String canonical = Setting.canonical(name);
      if (canonical.contains("catchment.") || canonical.contains(Profiles.KEY)) {
        Optional.ofNullable(source.value(name)).ifPresent(value -> entries.put(name, value));
      }
    }
    return entries;
  }

  private String profile() {
    for (Source source : sources) {
      String value = source.value(Profiles.KEY);
      for (Map.Entry<String, String> entry : entries(source).entrySet()) {
        value =
            Setting.canonical(Setting.clean(entry.getKey())).equals(Profiles.KEY)
                ? entry.getValue()
                : value;
      }
      if (value != null) {
        return expand(new Setting(Profiles.KEY, value), Profiles.of(""));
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
    Collections.reverse(files); // each goes before the last, and the WAR's own is the first
    for (URL url : files) {
      // A profile's file has the ordinal of the plain one beside it.
      String folder = url.toString().substring(0, url.toString().lastIndexOf('/'));
      Source file =
          Source.ofFile(SettingsFile.read(url), ordinals.getOrDefault(folder, FILE_ORDINAL));
      if (suffix.isEmpty()) {
        ordinals.put(folder, file.ordinal());
      }
      int place = 0;
      while (place < sources.size() && outranks(sources.get(place), file)) {
        place++;
      }
      sources.add(place, file);
    }
  }

  /** Among equals the server's order is kept, except for its own reading of the files. */
  private static boolean outranks(Source source, Source file) {
    return source.ordinal() == file.ordinal()
        ? !source.isFile()
        : source.ordinal() > file.ordinal();
  }

  private String expand(Setting entry, Profiles profiles) {
    String value =
        entry.value().contains("${") && !isOffOnServer("mp.config.property.expressions.enabled")
            ? Expressions.expand(entry.value(), sources, profiles)
            : entry.value();
    if (value.isEmpty() && entry.value().matches(".*\\$\\{[^:]*}.*")) {
      throw entry.refused("an expression whose names all have values");
    }
    return value;
  }

  private boolean isOffOnServer(String key) {
    return server.filter(config -> config.isOff(key)).isPresent();
  }
}
