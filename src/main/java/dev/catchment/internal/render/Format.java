package dev.catchment.internal.render;

import dev.catchment.internal.support.text.Preference;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The formats of a reply, in the order in which they win a tie. */
@SuppressWarnings("ImmutableEnumChecker") // MediaType and List.of are immutable
public enum Format {
  JSON(new MediaType("application", "problem+json"), "application/json"),
  XML(new MediaType("application", "problem+xml", "UTF-8"), "application/xml", "text/xml"),
  HTML(new MediaType("text", "html", "UTF-8"), "application/xhtml+xml"),
  TEXT(new MediaType("text", "plain", "UTF-8"));

  /** How the default of HttpURLConnection, and of the clients on it, starts up to Java 18. */
  private static final String JAVA_DEFAULT = "text/html, image/gif, image/jpeg, *";

  private final MediaType type;
  private final List<String> aliases;

  Format(MediaType type, String... aliases) {
    this.type = type;
    this.aliases = List.of(aliases);
  }

  public MediaType mediaType() {
    return type;
  }

  /** The format that an Accept header rates highest; JSON if it accepts none. */
  public static Format choose(@Nullable String accept) {
    if (accept == null || accept.startsWith(JAVA_DEFAULT)) {
      return JSON;
    }
    List<Preference> preferences = Preference.parse(accept);
    Format best = JSON;
    double bestRating = 0;
    for (Format format : values()) {
      double rating = format.rating(preferences);
      if (rating > bestRating) {
        best = format;
        bestRating = rating;
      }
    }
    return best;
  }

  /** The weight of the most specific range that matches, with a little more for being named. */
  private double rating(List<Preference> preferences) {
    int closest = 0;
    double weight = 0;
    for (Preference preference : preferences) {
      int closeness = closeness(preference.value());
      if (closeness > closest
          || (closeness == closest && closest > 0 && preference.weight() > weight)) {
        closest = closeness;
        weight = preference.weight();
      }
    }
    return weight > 0 && closest > 2 ? weight + 0.0001 : weight;
  }

  private int closeness(String range) {
    if (range.equals(type.getType() + "/" + type.getSubtype())) {
      return 4;
    } else if (aliases.contains(range)) {
      return 3;
    } else if (range.equals(type.getType() + "/*")) {
      return 2;
    }
    return range.equals("*/*") ? 1 : 0;
  }
}
