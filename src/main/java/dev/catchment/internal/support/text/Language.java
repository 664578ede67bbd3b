package dev.catchment.internal.support.text;

import java.util.Locale;
import java.util.Map;

/** Catchment's texts in one language, with English for those that it lacks. */
public record Language(Locale locale, Map<String, String> texts) {
  /** For a verdict whose words nobody reads. */
  public static final Language NONE = new Language(Locale.ENGLISH, Map.of());

  public String text(String key) {
    return texts.getOrDefault(key, key);
  }

  public String title(int status) {
    String title = texts.get("title." + status);
    if (title == null && !StatusPhrases.isRegistered(status)) {
      title = texts.get("title." + status / 100 + "xx");
    }
    return title == null ? StatusPhrases.of(status) : title;
  }
}
