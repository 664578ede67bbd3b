package dev.catchment.internal.pipeline;

import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.rules.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What the core has made of an exception.
 *
 * @param reply for the response filters; its entity may still be a {@code Problem}
 * @param failure what was reported; null if a mapper of the application's has answered
 * @param escaping what is to be rethrown to the container, under {@code catchment.escape}
 */
public record Decision(Reply reply, @Nullable Failure failure, @Nullable Throwable escaping) {
  static Decision of(Verdict verdict, Failure failure, boolean escapes) {
    Object entity = verdict.entity() instanceof Problem ? failure.problem() : verdict.entity();
    return new Decision(
        Reply.of(failure.status(), verdict.headers(), entity),
        failure,
        escapes ? failure.getException() : null);
  }
}
