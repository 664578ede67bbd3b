package dev.catchment.internal.core.rules;

import dev.catchment.Problem;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a failure means to the client and to the log.
 *
 * @param entity what is sent: the problem, a redirect's message or the application's own entity
 * @param note for the log only
 */
public record Verdict(
    Problem problem,
    Map<String, List<Object>> headers,
    @Nullable Object entity,
    Severity severity,
    String note) {

  /** How much attention a failure needs. */
  public enum Severity {
    /** Part of normal work. */
    ROUTINE,
    /** The client's fault, but it may point at a missing check. */
    NOTABLE,
    /** The server's fault, of a known kind. */
    FAULT,
    /** Probably a bug. */
    UNEXPECTED
  }

  /** A 3xx has no problem body; its detail is sent as text. */
  public static Verdict of(Problem problem) {
    Object entity = problem.status() / 100 == 3 ? problem.detail().orElse(null) : problem;
    Severity severity = problem.status() < 500 ? Severity.ROUTINE : Severity.FAULT;
    return new Verdict(problem, Map.of(), entity, severity, "");
  }

  public static Verdict unexpected(String note) {
    return of(Problem.of(500)).logged(Severity.UNEXPECTED, note);
  }

  public Verdict logged(Severity severity, String note) {
    return new Verdict(problem, headers, entity, severity, note);
  }

  public Verdict withHeaders(Map<String, List<Object>> headers) {
    return new Verdict(problem, headers, entity, severity, note);
  }

  public Verdict withEntity(@Nullable Object entity) {
    return new Verdict(problem, headers, entity, severity, note);
  }
}
