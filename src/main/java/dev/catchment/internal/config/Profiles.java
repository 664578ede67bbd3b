package dev.catchment.internal.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The active profiles of MicroProfile Config. They are applied here, because a server does not know
 * that {@code Catchment.Debug} is the key that {@code %prod.catchment.debug} overrides.
 *
 * @param names the later outranks the earlier
 */
record Profiles(List<String> names) {
  static final String KEY = "mp.config.profile";

  /** The second form is that of an environment variable. */
  private static final Pattern PREFIX =
      Pattern.compile("(?i)%([^.]*)\\.(.*)|_(\\w+?)_(catchment_.*)");

  static Profiles of(String value) {
    String list = value.replaceFirst("[#;!].*", "").replaceAll("[\"'“”]|\\.+\\s*(?=,|$)", "");
    return new Profiles(
        Arrays.stream(list.split(","))
            .map(Setting::clean)
            .filter(name -> !name.isEmpty())
            .toList());
  }

  /** Catchment's entries in one source, by canonical key. One that is empty hides the others. */
  Map<String, Setting> select(Map<String, String> source) {
    Map<String, Setting> selected = new LinkedHashMap<>();
    Map<String, Integer> ranks = new HashMap<>();
    source.forEach(
        (written, value) -> {
          String key = Setting.clean(written);
          int rank = 0;
          Matcher prefix = PREFIX.matcher(key);
          if (prefix.matches()) {
            int group = prefix.group(1) == null ? 3 : 1;
            rank = rank(prefix.group(group));
            key = prefix.group(group + 1);
          }
          String canonical = Setting.canonical(key);
          Setting earlier =
              rank == ranks.getOrDefault(canonical, 0) ? selected.get(canonical) : null;
          // Where two spellings disagree about debug, the safe one holds.
          boolean keepsDebugOff =
              canonical.equals(SettingsReader.DEBUG)
                  && earlier != null
                  && Setting.clean(earlier.value()).equalsIgnoreCase("false");
          if (Setting.isOurs(key) && rank >= ranks.getOrDefault(canonical, 0) && !keepsDebugOff) {
            ranks.put(canonical, rank);
            selected.put(canonical, new Setting(key, value));
          }
        });
    return selected;
  }

  /** The value in the first source that has the key, under one of these profiles or by itself. */
  Optional<String> find(String key, List<Source> sources) {
    List<String> keys = new ArrayList<>(List.of(key));
    names.forEach(name -> keys.add(0, "%" + name + "." + key));
    return sources.stream()
        .flatMap(source -> keys.stream().flatMap(each -> Stream.ofNullable(source.value(each))))
        .findFirst();
  }

  /** Above 0 if one of these profiles is active, and otherwise below. */
  private int rank(String profiles) {
    List<String> wanted = of(profiles).names().stream().map(Setting::canonical).toList();
    int rank = names.size();
    while (rank > 0 && !wanted.contains(Setting.canonical(names.get(rank - 1)))) {
      rank--;
    }
    return rank == 0 ? -1 : rank;
  }
}
