package dev.catchment.internal.core.report;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.RequestTarget;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.StatusPhrases;
import dev.catchment.internal.support.text.Text;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is known of a failure before anything is decided about it. */
public record FailureContext(
    String errorId,
    @Nullable String traceId,
    RequestTarget target,
    List<String> pathValues,
    Language language,
    QuotedInput quoted) {
  /** What the log may have of these two exceptions. */
  Redaction redact(@Nullable Throwable exception, @Nullable Throwable other) {
    return new Redaction(quoted, exception, other);
  }

  /** Makes a problem that of this failure. Doing it again changes nothing. */
  public Problem stamp(Problem given) {
    Problem problem = given.with("errorId", errorId);
    if (traceId != null) {
      problem = problem.with("traceId", traceId);
    }
    if (problem.instance().isEmpty()) {
      problem = problem.withInstance(URI.create(target.path()));
    }
    if (problem.title().equals(StatusPhrases.of(problem.status()))) {
      problem = problem.withTitle(language.title(problem.status()));
    }
    return problem.withDetail(problem.detail().map(d -> Text.cut(d, Text.LIMIT)).orElse(null));
  }

  /** For the log. The query and matrix parameters are left out, because they may hold secrets. */
  String describe(@Nullable Throwable exception, Redaction redaction) {
    String path = withoutMatrix(target.path());
    if (!pathValues.isEmpty() && exception != null) {
      boolean aboutPath = quoted.rejectsPath(exception);
      for (String value : pathValues) {
        path = aboutPath || redaction.quotes(value) ? without(value, path) : path;
      }
    }
    return target.method()
        + " "
        + Text.cut(path, 500)
        + " errorId="
        + errorId
        + (traceId == null ? "" : " traceId=" + traceId);
  }

  private static String withoutMatrix(String path) {
    return path.indexOf(';') < 0 ? path : path.replaceAll(";[^/]*", "");
  }

  /** The value may be several segments or a part of one. */
  private static String without(String value, String path) {
    String written =
        withoutMatrix(new RequestTarget("", "", "/" + value, null).path().substring(1));
    return written.isEmpty()
        ? path
        : path.replaceAll("(?<![A-Za-z0-9])" + Pattern.quote(written) + "(?![A-Za-z0-9])", "*");
  }
}
