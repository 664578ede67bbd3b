package dev.catchment.internal.support.text;

import java.util.Locale;
import java.util.Map;

/** Catchment's texts in one language, with English for those that it lacks. */
public record Language(Locale locale, Map<String, String> texts) {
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
