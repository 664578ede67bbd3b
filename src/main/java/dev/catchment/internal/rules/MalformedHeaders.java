package dev.catchment.internal.rules;

import dev.catchment.Problem;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.text.Preference;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A runtime may refuse a media type that does not parse with a bare 400, and no exception. */
public final class MalformedHeaders {
  private static final Pattern RANGE = Pattern.compile("\\*|[^/\\s]+/[^/\\s]+");
  private static final Pattern BAD_WEIGHT = Pattern.compile("(?i);\\s*+q=(?![\\d.]++\\s*+(;|,|$))");

  private MalformedHeaders() {}

  /** The problem for such a 400, if the request had such a header and came to no resource. */
  public static Optional<Problem> explain(int status, Request request) {
    return status == 400
            && (isMalformed(request.header("Accept"))
                || isMalformed(request.header("Content-Type")))
            && request.resource().isEmpty()
        ? Optional.of(ProblemCode.MALFORMED_REQUEST.problem(400))
        : Optional.empty();
  }

  private static boolean isMalformed(@Nullable String header) {
    if (header == null || header.isBlank()) {
      return false;
    }
    List<Preference> entries = Preference.parse(header);
    return entries.isEmpty()
        || entries.stream().anyMatch(entry -> !RANGE.matcher(entry.value()).matches())
        || BAD_WEIGHT.matcher(header).find();
  }
}
