package dev.catchment.internal.config;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of the places that settings come from, as MicroProfile Config ranks them.
 *
 * @param names the keys that it lists; it may have values for others too
 * @param isFile whether it is anyone's reading of a properties file
 */
record Source(
    Set<String> names, Function<String, @Nullable String> values, int ordinal, boolean isFile) {

  static Source ofFile(Map<String, String> entries, int usualOrdinal) {
    return new Source(entries.keySet(), entries::get, ordinalOf(entries::get, usualOrdinal), true);
  }

  /** The system properties and the environment, for a runtime without MicroProfile Config. */
  static List<Source> ofJvm() {
    Properties system = (Properties) System.getProperties().clone();
    return Stream.of(
            new Source(
                system.stringPropertyNames(),
                system::getProperty,
                ordinalOf(system::getProperty, 400),
                false),
            new Source(
                System.getenv().keySet(),
                Source::variable,
                ordinalOf(Source::variable, 300),
                false))
        .sorted(Comparator.comparingInt(Source::ordinal).reversed())
        .toList();
  }

  @Nullable String value(String name) {
    return values.apply(name);
  }

  /** The environment also knows {@code a.b} as {@code a_b} and {@code A_B}. */
  private static @Nullable String variable(String name) {
    String plain = name.replaceAll("[^A-Za-z0-9]", "_");
    return Stream.of(name, plain, plain.toUpperCase(Locale.ROOT))
        .flatMap(key -> Stream.ofNullable(System.getenv().get(key)))
        .findFirst()
        .orElse(null);
  }

  private static int ordinalOf(Function<String, @Nullable String> values, int usual) {
    String own = String.valueOf(values.apply("config_ordinal")).strip();
    return own.matches("-?\\d{1,9}") ? Integer.parseInt(own) : usual;
  }
}
