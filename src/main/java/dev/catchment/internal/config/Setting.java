package dev.catchment.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One setting, with its key spelled as the user wrote it. */
public record Setting(String key, String value) {

  /** White space, with the invisible characters that come with pasted text. */
  private static final String SPACE = "[\\s\\h\\uFEFF\\u200B\\u2060]";

  private static final Pattern SPACES = Pattern.compile("^" + SPACE + "+|" + SPACE + "+$");

  /** The last pair is the curly quotes of a file that Windows has saved as its kind of Latin-1. */
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'|“.*”|\\x93.*\\x94");

  private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]");

  public static boolean isOurs(String key) {
    return canonical(clean(key)).startsWith("catchment.");
  }

  /**
   * One spelling for all that an environment variable cannot tell apart: lower case, with a dot for
   * every other character. It also makes {@code Outer$Inner} and {@code Outer.Inner} the same.
   */
  static String canonical(String name) {
    return SEPARATOR.matcher(name).replaceAll(".").toLowerCase(Locale.ROOT);
  }

  public static String clean(String text) {
    String bare = strip(text);
    return QUOTED.matcher(bare).matches() ? strip(bare.substring(1, bare.length() - 1)) : bare;
  }

  static String strip(String text) {
    return SPACES.matcher(text).replaceAll("");
  }

  /** Which of the words the value is. */
  String oneOf(String... words) {
    List<String> all = List.of(words);
    return all.stream()
        .filter(value::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                refused(
                    String.join(", ", all.subList(0, all.size() - 1))
                        + " or "
                        + all.get(all.size() - 1)));
  }

  int status(int highest) {
    if (!value.matches("[45][0-9][0-9]") || Integer.parseInt(value) > highest) {
      throw refused("a status from 400 to " + highest);
    }
    return Integer.parseInt(value);
  }

  public IllegalArgumentException refused(String allowed) {
    return new IllegalArgumentException(
        "The setting " + key + " is '" + value + "', but must be " + allowed);
  }
}
