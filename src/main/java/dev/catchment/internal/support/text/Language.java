package dev.catchment.internal.support.text;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Catchment's texts in one language, with English for those that it lacks. */
public record Language(Locale locale, Map<String, String> texts) {
  /** For a verdict whose words nobody reads. */
  public static final Language NONE = new Language(Locale.ENGLISH, Map.of());

  private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

  public String text(String key) {
    return texts.getOrDefault(key, key);
  }

  /**
   * With {@code {0}}, {@code {1}} and so on replaced. Unlike in {@code MessageFormat}, no other
   * sign is special.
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

  public String title(int status) {
    String title = texts.get("title." + status);
    if (title == null && !StatusPhrases.isRegistered(status)) {
      title = texts.get("title." + status / 100 + "xx");
    }
    return title == null ? StatusPhrases.of(status) : title;
  }
}
