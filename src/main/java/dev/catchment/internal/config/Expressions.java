package dev.catchment.internal.config;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The property expressions of MicroProfile Config. */
final class Expressions {
  private static final int MAX_DEPTH = 16;

  private Expressions() {}

  /**
   * Fills in each <code>${name}</code> from the sources. The result is empty if a name has no
   * value.
   */
  static String expand(String value, List<Source> sources, Profiles profiles) {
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

  /** The first index of the character outside any braces, or else -1. */
  private static int outermost(char wanted, String text, int from) {
    for (int i = from, open = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == wanted && open == 0) {
        return i;
      }
      open += c == '{' ? 1 : 0;
      open -= c == '}' ? 1 : 0;
    }
    return -1;
  }
}
