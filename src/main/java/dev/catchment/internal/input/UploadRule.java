package dev.catchment.internal.input;

import dev.catchment.Problem;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.text.Language;
import java.util.List;
import java.util.Optional;

/** Uploads that are too large or broken, wherever they are read. */
public final class UploadRule implements Rule {

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    List<Throwable> causes = Causes.of(exception);
    Throwable root = causes.get(causes.size() - 1);
    if (Causes.any(causes, Uploads::isTooLarge)) {
      return verdict(ProblemCode.TOO_LARGE.problem(413), "input.too-large", language);
    } else if (request.isMultipart()
        && Frames.isFrom(root, Uploads.READING_PART)
        && Causes.message(root).contains("MessageBodyReader")) {
      return verdict(ProblemCode.UNSUPPORTED_PART_TYPE.problem(415), "input.part-type", language);
    }
    return Optional.empty();
  }

  private static Optional<Verdict> verdict(Problem problem, String key, Language language) {
    return Optional.of(Verdict.of(problem).withDetail(language, key));
  }
}
