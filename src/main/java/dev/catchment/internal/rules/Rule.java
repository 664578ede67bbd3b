package dev.catchment.internal.rules;

import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.text.Language;
import java.util.Optional;

/** Maps one kind of exception. */
@FunctionalInterface
public interface Rule {
  /** Empty if the exception is of another kind. */
  Optional<Verdict> apply(Throwable exception, Request request, Language language);
}
