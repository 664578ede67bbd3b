package dev.catchment.internal.pipeline;

import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Verdict;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the rules would answer, for the filters that ask. It serves one failure. */
final class DefaultAnswer {
  private final Pipeline pipeline;
  private final Failure failure;
  private final Request request;

  private @Nullable Verdict verdict;

  DefaultAnswer(Pipeline pipeline, Failure failure, Request request) {
    this.pipeline = pipeline;
    this.failure = failure;
    this.request = request;
  }

  Locale locale() {
    return failure.language().locale();
  }

  /**
   * A filter has passed. The next one's answer counts as the default only if it asks for the
   * default itself.
   */
  void forget() {
    verdict = null;
  }

  Problem problemFor(Throwable exception) {
    if (verdict == null) {
      verdict =
          pipeline
              .declared()
              .addTo(
                  pipeline.rules().apply(exception, request, failure.language()),
                  exception,
                  failure);
    }
    return failure.withIds(verdict.problem());
  }

  /**
   * The default verdict with a filter's changes, if that filter has only amended its problem. A bug
   * must not lose its trace, nor a 405 its {@code Allow}, because a filter has added a member.
   */
  Optional<Verdict> amendedBy(Verdict answer) {
    return Optional.ofNullable(verdict)
        .filter(
            given ->
                answer.entity() instanceof Problem
                    && answer.problem().status() == given.problem().status()
                    && answer.problem().code().equals(given.problem().code()))
        .map(given -> given.amendedTo(answer));
  }
}
