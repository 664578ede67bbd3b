package dev.catchment.internal.render;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The headers that must not outlive a failed body: they describe it, or let the error be cached.
 */
public final class BodyHeaders {
  private static final Set<String> CONTENT =
      Set.of(
          "content-type",
          "content-length",
          "content-encoding",
          "content-disposition",
          "content-language",
          "content-range",
          "content-digest",
          "repr-digest");
  private static final Set<String> IDENTITY = Set.of("etag", "last-modified", "content-location");
  private static final Set<String> CACHE_CONTROL =
      Set.of("cache-control", "cdn-cache-control", "surrogate-control");
  private static final Pattern FORBIDS_REUSE = Pattern.compile("(?i)no-store|no-cache");
  private static final Pattern ALLOWS_REUSE =
      Pattern.compile("(?i)(max-age|s-maxage)=\"?0*[1-9].*|public|immutable|stale-.*");

  private BodyHeaders() {}

  /** What is left of a header in a reply with this status. */
  public static List<String> keep(String name, Collection<String> values, int status) {
    List<String> kept = new ArrayList<>();
    for (String value : values) {
      Optional.ofNullable(keep(name, value, status)).ifPresent(kept::add);
    }
    return kept;
  }

  private static @Nullable String keep(String name, String value, int status) {
    String key = name.toLowerCase(Locale.ROOT);
    if (CONTENT.contains(key)) {
      return status == 416 && key.equals("content-range") ? value : null;
    } else if (status / 100 == 3) {
      return value; // a redirect or a 304 is no error, and may be cached as the application says
    } else if (CACHE_CONTROL.contains(key)) {
      return withoutReuse(value);
    }
    return IDENTITY.contains(key) || (key.equals("expires") && isAhead(value)) ? null : value;
  }

  private static @Nullable String withoutReuse(String value) {
    List<String> all = Arrays.stream(value.split(",")).map(String::strip).toList();
    List<String> kept = all.stream().filter(ALLOWS_REUSE.asMatchPredicate().negate()).toList();
    if (kept.size() == all.size() || all.stream().anyMatch(FORBIDS_REUSE.asMatchPredicate())) {
      return value;
    }
    return kept.isEmpty() ? null : String.join(", ", kept);
  }

  /** An {@code Expires} that is no date, such as 0, means the past (RFC 9111, section 5.3). */
  private static boolean isAhead(String date) {
    try {
      return Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(date)).isAfter(Instant.now());
    } catch (DateTimeException noDate) {
      return false;
    }
  }
}
