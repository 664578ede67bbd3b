package dev.catchment.internal.input;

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
      return Optional.of(ProblemCode.TOO_LARGE.verdict(language));
    } else if (request.isMultipart()
        && Frames.isFrom(root, Uploads.READING_PART)
        && Causes.message(root).contains("MessageBodyReader")) {
      return Optional.of(ProblemCode.UNSUPPORTED_PART_TYPE.verdict(language));
    }
    return Optional.empty();
  }
}
