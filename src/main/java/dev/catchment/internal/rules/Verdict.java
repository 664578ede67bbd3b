package dev.catchment.internal.rules;

import dev.catchment.Problem;
import dev.catchment.internal.declared.DeclaredError;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a failure means to the client and to the log.
 *
 * @param entity what is sent: the problem, a redirect's message or the application's own entity
 * @param note for the log only
 * @param detailKey the key of the problem's detail, if that is a text from a bundle
 * @param declared what the exception's class declares, with the members that may be sent
 */
public record Verdict(
    Problem problem,
    Map<String, List<Object>> headers,
    @Nullable Object entity,
    Severity severity,
    String note,
    @Nullable String detailKey,
    @Nullable DeclaredError declared) {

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
    return new Verdict(problem, Map.of(), entity, severity, "", null, null);
  }

  /** A filter's answer. */
  public static Verdict of(Response response) {
    int status = response.getStatus();
    Problem problem =
        response.getEntity() instanceof Problem given
            ? withStatus(given, status < 300 ? given.status() : status)
            : Problem.of(status);
    return of(problem).withHeaders(response.getMetadata()).withEntity(response.getEntity());
  }

  /** RFC 9457 wants the status in the body to be that of the response. */
  public static Problem withStatus(Problem problem, int status) {
    if (problem.status() == status) {
      return problem;
    }
    Problem changed =
        Problem.of(status)
            .withType(problem.type())
            .withDetail(problem.detail().orElse(null))
            .withInstance(problem.instance().orElse(null))
            .with(problem.extensions());
    boolean ownTitle = !problem.title().equals(Problem.of(problem.status()).title());
    return ownTitle ? changed.withTitle(problem.title()) : changed;
  }

  public static Verdict unexpected(String note) {
    return of(ProblemCode.INTERNAL_ERROR.problem(500)).logged(Severity.UNEXPECTED, note);
  }

  /**
   * The status comes first. If working out its explanation fails, this verdict is kept as it is.
   */
  public Verdict explained(UnaryOperator<Verdict> explanation) {
    try {
      return explanation.apply(this);
    } catch (Throwable unexplained) {
      return withNoteAbout("explaining it threw", unexplained);
    }
  }

  /**
   * With the class and the place of another exception in a record that is not hidden by default.
   */
  public Verdict withNoteAbout(String what, Throwable other) {
    StackTraceElement[] frames = Causes.frames(other);
    String more =
        what + " " + other.getClass().getName() + (frames.length == 0 ? "" : " at " + frames[0]);
    return logged(
        severity == Severity.ROUTINE ? Severity.NOTABLE : severity,
        note.isEmpty() ? more : note + "; " + more);
  }

  /** Whether the code, and with it the title and the detail, come from the exception's class. */
  public boolean hasDeclaredCode() {
    return declared != null && declared.code().isPresent();
  }

  public Verdict logged(Severity severity, String note) {
    return new Verdict(problem, headers, entity, severity, note, detailKey, declared);
  }

  /** With one of Catchment's texts as the detail of the problem that is sent. */
  public Verdict withDetail(Language language, String key, String... arguments) {
    String detail = arguments.length == 0 ? language.text(key) : language.text(key, arguments);
    return withProblem(problem.withDetail(detail), key);
  }

  /** With one more member in the problem that is sent. */
  public Verdict with(String member, Object value) {
    return withProblem(problem.with(member, value), detailKey);
  }

  /**
   * With another problem in place of the one that is sent, and the key of that problem's detail.
   */
  public Verdict withProblem(Problem other, @Nullable String key) {
    return new Verdict(other, headers, other, severity, note, key, declared);
  }

  /**
   * With the problem of a filter's answer, and with its headers in addition. A redirect has no
   * problem to amend.
   */
  public Verdict amendedTo(Verdict answer) {
    if (problem.status() < 400) {
      return this;
    }
    Map<String, List<Object>> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(headers);
    all.putAll(answer.headers);
    String key = answer.problem.detail().equals(problem.detail()) ? detailKey : null;
    return new Verdict(answer.problem, all, answer.problem, severity, note, key, null);
  }

  public Verdict withDeclared(DeclaredError declared) {
    return new Verdict(problem, headers, entity, severity, note, detailKey, declared);
  }

  Verdict withHeaders(Map<String, List<Object>> headers) {
    return new Verdict(problem, headers, entity, severity, note, detailKey, declared);
  }

  Verdict withEntity(@Nullable Object entity) {
    return new Verdict(problem, headers, entity, severity, note, detailKey, declared);
  }
}
