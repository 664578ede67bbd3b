package dev.catchment.internal.support.text;

import dev.catchment.Problem;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Catchment's texts in one language, with English for those that it lacks. */
public final class Language {
  /** For a verdict whose words nobody reads. */
  public static final Language NONE = new Language(Locale.ENGLISH, Map.of(), Map.of());

  private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

  private record Title(String text, Locale locale) {}

  private final Locale locale;
  private final Map<String, String> texts;
  private final Map<String, Locale> locales;
  private final Title[] titles = new Title[600];

  /** {@code locales} has the language that each text is written in, by its key. */
  Language(Locale locale, Map<String, String> texts, Map<String, Locale> locales) {
    this.locale = locale;
    this.texts = texts;
    this.locales = locales;
    for (int status = 100; status < titles.length; status++) {
      String key = titleKey(status);
      titles[status] = new Title(texts.getOrDefault(key, StatusPhrases.of(status)), localeOf(key));
    }
  }

  /** A status without a registered phrase may have the title of its family. */
  private String titleKey(int status) {
    String own = "title." + status;
    return texts.containsKey(own) || StatusPhrases.registered(status) != null
        ? own
        : "title." + status / 100 + "xx";
  }

  public Locale locale() {
    return locale;
  }

  public Map<String, String> texts() {
    return texts;
  }

  public boolean has(String key) {
    return texts.containsKey(key);
  }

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
    return titles[status].text();
  }

  /** Translates a title that is the English phrase of the problem's status. */
  public Problem translateTitle(Problem problem) {
    return problem.title().equals(StatusPhrases.of(problem.status()))
        ? problem.withTitle(title(problem.status()))
        : problem;
  }

  /** The language that the title of this status is written in. */
  public Locale localeOfTitle(int status) {
    return titles[status].locale();
  }
}
