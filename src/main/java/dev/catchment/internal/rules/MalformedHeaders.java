package dev.catchment.internal.rules;

import dev.catchment.Problem;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.support.text.Preference;
import jakarta.ws.rs.ext.RuntimeDelegate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Names the header for which a runtime has refused a request, which no runtime's API tells. */
public final class MalformedHeaders {
  private static final Pattern MEDIA_RANGE = Pattern.compile("\\*|[^/\\s]+/[^/\\s]+");
  private static final Pattern LANGUAGE_RANGE =
      Pattern.compile("\\*|[a-z]{1,8}+(-[a-z0-9]{1,8}+)*+");
  private static final Pattern BAD_WEIGHT = Pattern.compile("(?i);\\s*+q=(?![\\d.]++\\s*+(;|,|$))");
  private static final Pattern ENTITY_TAGS =
      Pattern.compile("\\*|([\\s,]*+(W/)?\"[^\"]*+\")++[\\s,]*+");

  /** The headers that a runtime parses, each with the test that a well-formed value passes. */
  private static final Map<String, Predicate<String>> HEADERS =
      new TreeMap<>(
          Map.of(
              "Accept",
              value -> isListOf(MEDIA_RANGE, value),
              "Content-Type",
              value -> isListOf(MEDIA_RANGE, value),
              "Accept-Language",
              value -> isListOf(LANGUAGE_RANGE, value),
              "If-Match",
              ENTITY_TAGS.asMatchPredicate(),
              "If-None-Match",
              ENTITY_TAGS.asMatchPredicate(),
              "If-Modified-Since",
              MalformedHeaders::isDate,
              "If-Unmodified-Since",
              MalformedHeaders::isDate,
              "Date",
              MalformedHeaders::isDate));

  private MalformedHeaders() {}

  /**
   * A runtime may refuse a media type that does not parse with a bare 400, and no exception. This
   * is the problem for that 400, if the request had such a header and came to no resource.
   */
  public static Optional<Problem> explain(int status, Request request, Languages languages) {
    return status == 400
            && (isMalformed("Accept", request) || isMalformed("Content-Type", request))
            && request.resource().isEmpty()
        ? Optional.of(
            addTo(
                ProblemCode.MALFORMED_REQUEST.problem(400),
                request,
                languages.choose(request.header("Accept-Language"))))
        : Optional.empty();
  }

  /** Adds an entry for each header that is malformed. */
  static Problem addTo(Problem problem, Request request, Language language) {
    for (String name : HEADERS.keySet()) {
      if (isMalformed(name, request)) {
        problem =
            problem.withParameterError(name, "header", language.text("input.syntax"), "malformed");
      }
    }
    return problem;
  }

  private static boolean isMalformed(String name, Request request) {
    String value = request.header(name);
    return value != null
        && !value.isBlank()
        && !Objects.requireNonNull(HEADERS.get(name)).test(value);
  }

  private static boolean isListOf(Pattern range, String header) {
    List<Preference> entries = Preference.parse(header);
    return !entries.isEmpty()
        && entries.stream().allMatch(entry -> range.matcher(entry.value()).matches())
        && !BAD_WEIGHT.matcher(header).find();
  }

  /** HTTP has three formats for a date, which the runtime knows. */
  private static boolean isDate(String header) {
    try {
      return RuntimeDelegate.getInstance().createHeaderDelegate(Date.class).fromString(header)
          != null;
    } catch (RuntimeException malformed) {
      return false;
    }
  }
}
