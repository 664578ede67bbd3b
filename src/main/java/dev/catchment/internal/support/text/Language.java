package dev.catchment.internal.support.text;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Catchment's texts in one language, with English for those that it lacks.
 *
 * @param locales the language that each text is written in, by its key
 */
public record Language(Locale locale, Map<String, String> texts, Map<String, Locale> locales) {
  /** For a verdict whose words nobody reads. */
  public static final Language NONE = new Language(Locale.ENGLISH, Map.of(), Map.of());

  private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

  public String text(String key) {
    return texts.getOrDefault(key, key);
  }

  /**
   * With {@code {0}}, {@code {1}} and so on replaced. Unlike in {@code MessageFormat}, no other
   * character is special.
   */
  public String text(String key, String... arguments) {
    return PLACE
        .matcher(text(key))
        .replaceAll(
            place -> {
              int index = Integer.parseInt(place.group(1));
              return Matcher.quoteReplacement(
                  index < arguments.length ? arguments[index] : place.group());
            });
  }

  /** The language that the text with this key is written in. */
  public Locale localeOf(String key) {
    return locales.getOrDefault(key, Locale.ENGLISH);
  }

  public String title(int status) {
    return texts.getOrDefault(titleKey(status), StatusPhrases.of(status));
  }

  /** A status without a registered phrase may have the title of its family. */
  public String titleKey(int status) {
    String own = "title." + status;
    return texts.containsKey(own) || StatusPhrases.isRegistered(status)
        ? own
        : "title." + status / 100 + "xx";
  }
}
