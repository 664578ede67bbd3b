package dev.catchment.internal.config;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code catchment.log.*} settings; {@code byStatus} also holds families. */
public record LogLevels(ByClass<Level> byClass, Map<String, Level> byStatus) {
  /** The words of the JDK's two APIs, and of the usual libraries. YAML reads "off" as false. */
  private static final Map<Level, List<String>> SPELLINGS =
      Map.of(
          Level.OFF, List.of("off", "none", "false"),
          Level.ERROR, List.of("error", "severe", "fatal"),
          Level.WARNING, List.of("warning", "warn"),
          Level.INFO, List.of("info"),
          Level.DEBUG, List.of("debug", "fine", "config"),
          Level.TRACE, List.of("trace", "finer", "finest"));

  static Level level(Setting entry) {
    return SPELLINGS.keySet().stream()
        .filter(
            level ->
                SPELLINGS
                    .getOrDefault(level, List.of())
                    .contains(entry.value().toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElseThrow(() -> entry.refused("error, warn, info, debug, trace or off"));
  }

  /** By the nearest class, then status and family. */
  public Optional<Level> find(int status, @Nullable Throwable exception) {
    Optional<Level> level = exception == null ? Optional.empty() : byClass.find(exception);
    return level.isPresent() || byStatus.isEmpty()
        ? level
        : Optional.ofNullable(
            byStatus.getOrDefault(String.valueOf(status), byStatus.get(status / 100 + "xx")));
  }
}
