package dev.catchment.internal.pipeline;

import dev.catchment.Problem;
import dev.catchment.internal.declared.DeclaredError;
import dev.catchment.internal.declared.DeclaredErrors;
import dev.catchment.internal.declared.DeclaredMember;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.log.FailureLog;
import dev.catchment.internal.render.CodeTexts;
import dev.catchment.internal.render.PlainValues;
import dev.catchment.internal.rules.Verdict;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a verdict's problem the members that its exception declares, and the texts for its code.
 */
public record DeclaredContent(
    DeclaredErrors errors, PlainValues values, CodeTexts texts, FailureLog log) {

  Verdict addTo(Verdict verdict, @Nullable Throwable exception, Failure failure) {
    if (!(verdict.entity() instanceof Problem)) {
      return verdict;
    }
    DeclaredError declared = verdict.declared();
    Verdict full = verdict;
    for (DeclaredMember member :
        declared == null ? List.<DeclaredMember>of() : declared.members()) {
      Object value = valueOf(member, Objects.requireNonNull(exception), failure);
      full = value == null ? full : full.with(member.name(), value);
    }
    return texts.apply(full, failure.language(), failure::withIds);
  }

  /**
   * The value as it is sent, so that a listener or a text sees no more of it than the client does.
   */
  private @Nullable Object valueOf(DeclaredMember member, Throwable exception, Failure failure) {
    try {
      return values.ofMember(member.read(exception));
    } catch (Throwable thrown) {
      String owner = member.method().getDeclaringClass().getName();
      log.broken("The member '" + member.name() + "' of " + owner, thrown, failure);
      return null;
    }
  }
}
