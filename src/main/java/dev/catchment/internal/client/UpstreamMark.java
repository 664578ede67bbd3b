package dev.catchment.internal.client;

import dev.catchment.Problem;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * The suppressed exception that marks an exception as made from another service's problem. Its
 * message says what that service has answered.
 */
final class UpstreamMark extends Exception {

  private static final long serialVersionUID = 1;
  private static final int MAX_TEXT = 200;

  UpstreamMark(int status, Problem problem) {
    super(describe(status, Optional.of(problem)), null, false, false);
  }

  static Optional<UpstreamMark> on(Throwable exception) {
    return Causes.first(List.of(exception.getSuppressed()), UpstreamMark.class);
  }

  /** The note in the log record, with the other service's status, code and error id. */
  static String describe(int status, Optional<Problem> problem) {
    return "another service answered "
        + status
        + field("code", problem)
        + field("errorId", problem);
  }

  /** In quotes, so that the other service's text cannot pose as a field of this record. */
  private static String field(String name, Optional<Problem> problem) {
    return problem
        .flatMap(received -> received.get(name, String.class))
        .map(text -> ", " + name + " " + Text.quoted(Text.cut(text, MAX_TEXT)))
        .orElse("");
  }
}
