package dev.catchment.internal.config;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The system properties, the environment and expressions, by the rules of MicroProfile Config,
 * where that is absent.
 */
final class PlainConfig implements ServerConfig {
  private static final int MAX_DEPTH = 16;

  @Override
  public List<Source> sources() {
    Map<String, String> properties = new HashMap<>();
    Properties system = (Properties) System.getProperties().clone();
    system.stringPropertyNames().forEach(name -> properties.put(name, system.getProperty(name)));
    return Stream.<Source>of(
            new Source.Listed(properties, 400, false), new Environment(System.getenv()))
        .sorted(Comparator.comparingInt(Source::ordinal).reversed())
        .toList();
  }

  @Override
  public String expand(String value, List<Source> sources, Profiles profiles) {
    return expand(value, name -> profiles.find(name, sources).filter(text -> !text.isEmpty()), 0)
        .orElse("");
  }

  /**
   * An expression is <code>${name}</code> or <code>${name:default}</code>, with others inside, and
   * a backslash makes it text.
   */
  private static Optional<String> expand(
      String text, Function<String, Optional<String>> values, int depth) {
    int start = text.indexOf("${");
    int end = start < 0 ? -1 : outermost('}', text, start + 2);
    if (end < 0) {
      return Optional.of(text);
    } else if (depth > MAX_DEPTH) {
      return Optional.empty();
    } else if (text.startsWith("\\", start - 1)) {
      return expand(text.substring(start + 2), values, depth)
          .map(rest -> text.substring(0, start - 1) + "${" + rest);
    }
    String inside = text.substring(start + 2, end);
    int colon = outermost(':', inside, 0);
    return expand(colon < 0 ? inside : inside.substring(0, colon), values, depth + 1)
        .flatMap(values)
        .or(() -> colon < 0 ? Optional.empty() : Optional.of(inside.substring(colon + 1)))
        .flatMap(found -> expand(found, values, depth + 1))
        .flatMap(
            found ->
                expand(text.substring(end + 1), values, depth)
                    .map(rest -> text.substring(0, start) + found + rest));
  }

  /** Where the sign first stands outside any braces; negative if nowhere. */
  private static int outermost(char sign, String text, int from) {
    for (int i = from, open = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == sign && open == 0) {
        return i;
      }
      open += c == '{' ? 1 : 0;
      open -= c == '}' ? 1 : 0;
    }
    return -1;
  }

  /** It also knows {@code a.b} as {@code a_b} and {@code A_B}. */
  private record Environment(Map<String, String> variables) implements Source {
    @Override
    public Set<String> names() {
      return variables.keySet();
    }

    @Override
    public @Nullable String value(String name) {
      String plain = name.replaceAll("[^A-Za-z0-9]", "_");
      return Stream.of(name, plain, plain.toUpperCase(Locale.ROOT))
          .flatMap(key -> Stream.ofNullable(variables.get(key)))
          .findFirst()
          .orElse(null);
    }

    @Override
    public int ordinal() {
      return Source.ordinalOf(value(ORDINAL), 300);
    }

    @Override
    public boolean isFile() {
      return false;
    }
  }
}
