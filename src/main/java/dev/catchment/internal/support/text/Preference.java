package dev.catchment.internal.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An entry of {@code Accept} or {@code Accept-Language}: a lower-case value and its weight. */
public record Preference(String value, double weight) {
  private static final int MAX_ENTRIES = 64;

  /**
   * The first 64 entries, in the header's order. This never throws: the runtimes' own parsers do,
   * and a malformed header may be the very failure that is being answered. An entry whose weight
   * cannot be read is left out.
   */
  public static List<Preference> parse(@Nullable String header) {
    List<Preference> preferences = new ArrayList<>();
    if (header != null) {
      for (String entry : split(header, ',')) {
        List<String> parts = split(entry, ';');
        double weight = weight(parts);
        if (!parts.get(0).isEmpty() && weight >= 0 && weight <= 1) {
          preferences.add(new Preference(parts.get(0).toLowerCase(Locale.ROOT), weight));
        }
      }
    }
    return preferences;
  }

  private static double weight(List<String> parts) {
    for (String parameter : parts.subList(1, parts.size())) {
      if (parameter.regionMatches(true, 0, "q=", 0, 2)) {
        try {
          return Double.parseDouble(parameter.substring(2));
        } catch (NumberFormatException e) {
          return -1;
        }
      }
    }
    return 1;
  }

  /** Splits outside quoted strings. */
  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < text.length() && parts.size() < MAX_ENTRIES; i++) {
      char c = text.charAt(i);
      if (quoted && c == '\\') {
        i++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (c == separator && !quoted) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    if (parts.size() < MAX_ENTRIES) {
      parts.add(text.substring(start).strip());
    }
    return parts;
  }
}
