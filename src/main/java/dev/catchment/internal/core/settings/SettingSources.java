package dev.catchment.internal.core.settings;

import dev.catchment.internal.support.reflect.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers Catchment's settings from everywhere that they can be written. */
public final class SettingSources {
  private static final boolean MICROPROFILE =
      Types.isPresent("org.eclipse.microprofile.config.ConfigProvider");

  private final Map<String, Setting> entries = new LinkedHashMap<>();

  private SettingSources() {}

  /**
   * MicroProfile Config, system properties and the environment, and then the given maps. The first
   * to have a key decides.
   */
  public static SettingSources gather(ClassLoader loader, List<Map<String, ?>> others) {
    List<Map<?, ?>> maps = new ArrayList<>();
    if (MICROPROFILE) {
      maps.add(MicroProfileConfig.read(loader));
    }
    maps.add((Map<?, ?>) System.getProperties().clone());
    maps.add(System.getenv());
    maps.addAll(others);
    return of(maps);
  }

  /** Another library's setting in MicroProfile Config. */
  public static Optional<String> foreign(String key, ClassLoader loader) {
    return MICROPROFILE ? MicroProfileConfig.value(key, loader) : Optional.empty();
  }

  /** Only the given maps. */
  public static SettingSources of(List<Map<?, ?>> maps) {
    SettingSources sources = new SettingSources();
    maps.forEach(map -> map.forEach(sources::add));
    return sources;
  }

  private void add(Object key, Object value) {
    if (key instanceof String name && value != null && Setting.isOurs(name)) {
      Setting.of(name, value.toString())
          .ifPresent(entry -> entries.putIfAbsent(Setting.canonical(entry.key()), entry));
    }
  }

  /** These settings, and one more unless they have it. */
  public SettingSources withDefault(String key, String value) {
    SettingSources more = new SettingSources();
    more.entries.putAll(entries);
    more.add(key, value);
    return more;
  }

  /** By canonical key. */
  Map<String, Setting> entries() {
    return new LinkedHashMap<>(entries);
  }

  public boolean hasSameValuesAs(SettingSources other) {
    return values().equals(other.values());
  }

  /** Java 17 keeps the class of the last record that was compared, and with it the deployment. */
  private List<String> values() {
    return entries.values().stream()
        .map(entry -> entry.key() + "=" + entry.value())
        .sorted()
        .toList();
  }
}
