package dev.catchment.internal.core.rules.input;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.Rule;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.core.spi.RestRuntime;
import dev.catchment.internal.core.spi.Vendors;
import dev.catchment.internal.core.unwrap.UnreadableInput.Reason;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * A resource that got null for its body or a part, and stumbled. The log has the frame, in case of
 * a bug.
 */
public record MissingBodyRule(Vendors vendors) implements Rule {
  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (!(exception instanceof NullPointerException)) {
      return Optional.empty();
    }
    boolean missing = request.isBodyMissing();
    if (!missing && !hidesParts(request)) {
      return Optional.empty();
    }
    String frame =
        Arrays.stream(Causes.frames(exception))
            .filter(candidate -> !"java.base".equals(candidate.getModuleName()))
            .findFirst()
            .map(found -> ", at " + found)
            .orElse("");
    Problem problem =
        UnreadableInputRule.problem(missing ? Reason.EMPTY : Reason.MULTIPART, language);
    return Optional.of(
        Verdict.of(problem)
            .logged(
                Verdict.Severity.NOTABLE,
                (missing
                        ? "the body was null"
                        : "the multipart body had no boundary, or a part no name")
                    + frame));
  }

  /** Whether the body is broken in a way that makes a runtime pass null for a part. */
  private boolean hidesParts(Request request) {
    return request.isMultipart()
        && (!String.valueOf(request.header("Content-Type"))
                .toLowerCase(Locale.ROOT)
                .contains("boundary=")
            || vendors.any(RestRuntime.class, runtime -> runtime.hasUnnamedPart(request.body())));
  }
}
