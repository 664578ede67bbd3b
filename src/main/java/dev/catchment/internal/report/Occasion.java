package dev.catchment.internal.report;

import dev.catchment.Problem;
import dev.catchment.internal.request.Target;
import dev.catchment.internal.text.Language;
import dev.catchment.internal.text.StatusPhrases;
import dev.catchment.internal.text.Text;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** What is known of a failure before anything is decided about it. */
public record Occasion(String errorId, @Nullable String traceId, Target target, Language language) {
  /** Makes a problem the one of this occasion. Doing it again changes nothing. */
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

  /** For the log. The query is left out, because it may hold secrets. */
  String describe() {
    return target.method()
        + " "
        + Text.cut(target.path(), 500)
        + " errorId="
        + errorId
        + (traceId == null ? "" : " traceId=" + traceId);
  }
}
