package dev.catchment.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** One setting, with its key spelled as the user wrote it. */
public record Setting(String key, String value) {
  /**
   * What is left of a byte-order mark, or of UTF-16, when a file is read as UTF-8 or ISO 8859-1.
   */
  private static final Pattern DEBRIS = Pattern.compile("^(\uFEFF|ï»¿|þÿ|ÿþ|\uFFFD)+|\\x00");

  private static final Pattern SPACES = Pattern.compile("^[\\s\\h]+|[\\s\\h]+$");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'|“.*”");
  private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{N}]");

  /** The entry as it was meant, if it is one of Catchment's and has a value. */
  static Optional<Setting> of(String key, String value) {
    Setting entry = new Setting(clean(key), clean(value));
    return isOurs(key) && !entry.value.isEmpty() ? Optional.of(entry) : Optional.empty();
  }

  public static boolean isOurs(String key) {
    return canonical(clean(key)).startsWith("catchment.");
  }

  /**
   * One spelling for all that an environment variable cannot tell apart: lower case, with a dot for
   * every other sign. It also makes {@code Outer$Inner} and {@code Outer.Inner} the same.
   */
  public static String canonical(String name) {
    return SEPARATOR.matcher(name).replaceAll(".").toLowerCase(Locale.ROOT);
  }

  public static String clean(String text) {
    String bare = strip(DEBRIS.matcher(text).replaceAll(""));
    return QUOTED.matcher(bare).matches() ? strip(bare.substring(1, bare.length() - 1)) : bare;
  }

  private static String strip(String text) {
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
