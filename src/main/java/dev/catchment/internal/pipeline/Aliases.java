package dev.catchment.internal.pipeline;

import dev.catchment.internal.database.DatabaseFailures;
import dev.catchment.internal.input.InputBlame;
import dev.catchment.internal.input.UnreadableInput;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.reflect.Causes;
import java.util.ArrayList;
import java.util.List;

/** What else a filter may know an exception as. */
public record Aliases(InputBlame blame, RestRuntime runtime) {
  /**
   * The exception, and the parser's exceptions for unreadable input, a converter's for a bad
   * parameter, or the DatabaseFailure and SQLException behind one that has no status of its own.
   */
  public List<Throwable> of(Throwable exception) {
    if (exception instanceof UnreadableInput) {
      return Causes.of(exception);
    }
    List<Throwable> all = new ArrayList<>(List.of(exception));
    if (runtime.badParameter(exception).isPresent()) {
      blame.thrownByApplication(exception).ifPresent(all::add);
    } else if (!FilterChain.hasOwnStatus(exception)) {
      DatabaseFailures.find(exception).ifPresent(diagnosis -> all.addAll(diagnosis.exceptions()));
    }
    return all;
  }
}
