package dev.catchment.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Catchment's settings among the entries of some maps. The first to have a key decides. */
public final class SettingSources {

  private final Map<String, Setting> entries = new LinkedHashMap<>();

  private SettingSources() {}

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
