package dev.catchment.internal.input;

import dev.catchment.Problem;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.spi.Code;
import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.spi.Vendors;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import java.util.List;
import java.util.Optional;

/** Uploads that are too large or broken, wherever they are read. */
public record UploadRule(Vendors vendors) implements Rule {

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    List<Throwable> causes = Causes.of(exception);
    Throwable root = causes.get(causes.size() - 1);
    if (Causes.any(causes, cause -> vendors.is(cause, Meaning.TOO_LARGE))) {
      return verdict(ProblemCode.TOO_LARGE.problem(413), "input.too-large", language);
    } else if (request.isMultipart()
        && vendors.isFrom(root, Code.PART_READING)
        && Causes.message(root).contains("MessageBodyReader")) {
      return verdict(ProblemCode.UNSUPPORTED_PART_TYPE.problem(415), "input.part-type", language);
    }
    return Optional.empty();
  }

  private static Optional<Verdict> verdict(Problem problem, String text, Language language) {
    return Optional.of(Verdict.of(problem.withDetail(language.text(text))));
  }
}
