package dev.catchment.internal.support.text;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Catchment's texts in one language, with English for those that it lacks.
 *
 * @param locales the language that each text is written in, by the text itself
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

  /** Empty unless this is one of the texts, or one of them with its {@code {0}} replaced. */
  public Optional<Locale> localeOf(String text) {
    return Optional.ofNullable(locales.get(text))
        .or(
            () ->
                Stream.of("offers.405", "offers.406", "offers.415")
                    .map(this::text)
                    .filter(template -> fills(text, template))
                    .findFirst()
                    .map(locales::get));
  }

  private static boolean fills(String text, String template) {
    int place = template.indexOf("{0}");
    return place >= 0
        && text.startsWith(template.substring(0, place))
        && text.endsWith(template.substring(place + "{0}".length()));
  }

  public String title(int status) {
    String title = texts.get("title." + status);
    if (title == null && !StatusPhrases.isRegistered(status)) {
      title = texts.get("title." + status / 100 + "xx");
    }
    return title == null ? StatusPhrases.of(status) : title;
  }
}
