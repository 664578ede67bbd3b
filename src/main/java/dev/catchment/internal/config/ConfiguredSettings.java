package dev.catchment.internal.config;

import dev.catchment.internal.support.reflect.Types;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Catchment's keys by the rules of MicroProfile Config, with or without it. The application's files
 * are read here, in their real encoding, and put before the server's reading. That also serves an
 * EAR on Payara, which does not read a WAR's file at all.
 */
public final class ConfiguredSettings {
  private static final String FILE = "META-INF/microprofile-config";
  private static final int FILE_ORDINAL = 100;
  private static final String DEBUG = "catchment.debug";

  private final ServerConfig server;
  private final ClassLoader loader;
  private final List<Source> sources;
  private final Map<String, Integer> ordinals = new HashMap<>();

  private ConfiguredSettings(ServerConfig server, ClassLoader loader) {
    this.server = server;
    this.loader = loader;
    this.sources = new ArrayList<>(server.sources());
  }

  /** The entries of the highest source come first. */
  public static Map<String, String> read(ClassLoader loader) {
    return new ConfiguredSettings(microProfile(loader).orElseGet(PlainConfig::new), loader).read();
  }

  /** Another library's setting in MicroProfile Config. */
  public static Optional<String> foreign(String key, ClassLoader loader) {
    return microProfile(loader).flatMap(config -> config.value(key));
  }

  private static Optional<ServerConfig> microProfile(ClassLoader loader) {
    return Types.isPresent("org.eclipse.microprofile.config.ConfigProvider")
        ? MicroProfileConfig.of(loader)
        : Optional.empty();
  }

  public static boolean hasMicroProfile(ClassLoader loader) {
    return microProfile(loader).isPresent();
  }

  private Map<String, String> read() {
    addFiles("");
    Profiles profiles = Profiles.of(server.profiles() + "," + profile());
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
    if (debug != null && server.isOff(DEBUG)) {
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
          new Source.Listed(
              SettingsFile.read(url), ordinals.getOrDefault(folder, FILE_ORDINAL), true);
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

  /** Among equals the server's order stands, but for its own reading of the files. */
  private static boolean outranks(Source source, Source file) {
    return source.ordinal() == file.ordinal()
        ? !source.isFile()
        : source.ordinal() > file.ordinal();
  }

  private String expand(Setting entry, Profiles profiles) {
    String value =
        entry.value().contains("${")
            ? server.expand(entry.value(), sources, profiles)
            : entry.value();
    if (value.isEmpty() && entry.value().matches(".*\\$\\{[^:]*}.*")) {
      throw entry.refused("an expression whose names all have values");
    }
    return value;
  }
}
