package dev.catchment.internal.failure;

import dev.catchment.Problem;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.redaction.QuotedInput;
import dev.catchment.internal.redaction.Redaction;
import dev.catchment.internal.request.RequestTarget;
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
    @Nullable String requestId,
    RequestTarget target,
    List<String> pathValues,
    Language language,
    QuotedInput quoted,
    Settings settings) {
  private static final URI BLANK = URI.create("about:blank");
  private static final Pattern PLAIN = Pattern.compile("[\\w.:@/+|-]+={0,2}");

  /** What the log may have of these two exceptions. */
  public Redaction redact(@Nullable Throwable exception, @Nullable Throwable other) {
    return new Redaction(quoted, exception, other);
  }

  /** Makes a problem that of this failure. Doing it again changes nothing. */
  public Problem stamp(Problem given) {
    Problem problem = given.with("errorId", errorId);
    if (traceId != null) {
      problem = problem.with("traceId", traceId);
    }
    if (requestId != null && !problem.extensions().containsKey("requestId")) {
      problem = problem.with("requestId", requestId);
    }
    if (problem.instance().isEmpty()) {
      problem = problem.withInstance(instance());
    }
    if (settings.typeBase().isPresent()
        && problem.code().isPresent()
        && problem.type().equals(BLANK)) {
      problem =
          problem.withType(
              URI.create(settings.typeBase().get() + Text.uri(problem.code().get(), "")));
    }
    if (problem.title().equals(StatusPhrases.of(problem.status()))) {
      problem = problem.withTitle(language.title(problem.status()));
    }
    return problem.withDetail(problem.detail().map(d -> Text.cut(d, Text.LIMIT)).orElse(null));
  }

  private @Nullable URI instance() {
    return switch (settings.instance()) {
      case PATH -> URI.create(target.path());
      case ID -> URI.create("urn:uuid:" + errorId);
      case NONE -> null;
    };
  }

  /** For the log. The query and matrix parameters are left out, because they may hold secrets. */
  public String describe(@Nullable Throwable exception, Redaction redaction) {
    String path = redaction.path(target, pathValues, exception);
    return target.method()
        + " "
        + Text.cut(path, 500)
        + " errorId="
        + errorId
        + (traceId == null ? "" : " traceId=" + traceId)
        + (requestId == null ? "" : " requestId=" + asOneField(requestId));
  }

  /** So that the client's text cannot pose as the rest of the record, or as another id. */
  private static String asOneField(String text) {
    return PLAIN.matcher(text).matches()
        ? text
        : '"' + Text.json(text).replace("Id=", "Id\\u003d") + '"';
  }
}
