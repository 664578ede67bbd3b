package dev.catchment.internal.core.rules.input;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.Rule;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import java.util.Arrays;
import java.util.Optional;

/**
 * A resource that got null for its body or a part, and stumbled. The log has the frame, in case of
 * a bug.
 */
public final class MissingBodyRule implements Rule {
  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (!(exception instanceof NullPointerException)) {
      return Optional.empty();
    }
    boolean missing = request.isBodyMissing();
    if (!missing && !UploadRule.hidesParts(request)) {
      return Optional.empty();
    }
    String frame =
        Arrays.stream(Causes.frames(exception))
            .filter(candidate -> !"java.base".equals(candidate.getModuleName()))
            .findFirst()
            .map(found -> ", at " + found)
            .orElse("");
    Problem problem =
        Problem.of(400).withDetail(language.text(missing ? "input.empty" : "input.multipart"));
    return Optional.of(
        Verdict.of(problem)
            .logged(
                Verdict.Severity.NOTABLE,
                (missing
                        ? "the body was null"
                        : "the multipart body had no boundary, or a part no name")
                    + frame));
  }
}
