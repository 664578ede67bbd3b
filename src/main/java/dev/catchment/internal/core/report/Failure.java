package dev.catchment.internal.core.report;

import dev.catchment.ErrorDetail;
import dev.catchment.Problem;
import dev.catchment.internal.core.filters.FilterChain.Answer;
import dev.catchment.internal.core.filters.FilterChain.Outcome;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.core.rules.Verdict.Severity;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that is known of one failure. */
public final class Failure implements ErrorDetail {
  private final FailureContext context;
  private final Problem problem;
  private final Severity severity;
  private final String note;
  private final @Nullable Throwable original;
  private final @Nullable Throwable exception;
  private final List<Class<?>> passed;
  private final @Nullable Class<?> answeredBy;

  /** An error that was returned has neither an {@code original} exception nor an outcome. */
  public Failure(
      FailureContext context,
      Verdict verdict,
      @Nullable Throwable original,
      @Nullable Outcome outcome) {
    Answer answer = outcome == null ? null : outcome.answer();
    this.context = context;
    this.problem = context.stamp(verdict.problem());
    this.severity = verdict.severity();
    this.note = verdict.note();
    this.original = original;
    this.exception = outcome == null ? original : outcome.exception();
    this.passed = outcome == null ? List.of() : outcome.passed();
    this.answeredBy = answer == null ? null : answer.filter();
  }

  private Failure(Failure first, Problem problem) {
    this.context = first.context;
    this.problem = problem;
    this.severity = first.severity;
    this.note = first.note;
    this.original = first.original;
    this.exception = first.exception;
    this.passed = first.passed;
    this.answeredBy = first.answeredBy;
  }

  /** The same failure, after a response filter has changed its problem. */
  public Failure with(Problem changed) {
    return changed.equals(problem) ? this : new Failure(this, changed);
  }

  public FailureContext context() {
    return context;
  }

  public Severity severity() {
    return severity;
  }

  public String note() {
    return note;
  }

  /** The filters that saw the exception and did not answer. */
  public List<Class<?>> passed() {
    return passed;
  }

  /** The exception that a filter put another in place of. */
  public Optional<Throwable> replaced() {
    return Optional.ofNullable(original == exception ? null : original);
  }

  @Override
  public int status() {
    return problem.status();
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Optional<Throwable> exception() {
    return Optional.ofNullable(exception);
  }

  @Override
  public String errorId() {
    return context.errorId();
  }

  @Override
  public String method() {
    return context.target().method();
  }

  @Override
  public URI requestUri() {
    return context.target().uri();
  }

  @Override
  public boolean unexpected() {
    return severity == Severity.UNEXPECTED;
  }

  @Override
  public Optional<Class<?>> answeredBy() {
    return Optional.ofNullable(answeredBy);
  }

  @Override
  public String toString() {
    return describe(Redaction.of(exception, null));
  }

  /** How a line of the log begins. */
  String describe(Redaction redaction) {
    return status() + " " + context.describe(exception, redaction);
  }

  // The expression language of Jakarta EE 10 knows only JavaBeans getters, and no Optional.

  public int getStatus() {
    return status();
  }

  public Map<String, @Nullable Object> getProblem() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(problem.extensions());
    members.put("type", problem.type());
    members.put("title", problem.title());
    members.put("status", problem.status());
    members.put("detail", problem.detail().orElse(null));
    members.put("instance", problem.instance().orElse(null));
    members.put("extensions", problem.extensions());
    return members;
  }

  public @Nullable Throwable getException() {
    return exception;
  }

  public String getErrorId() {
    return errorId();
  }

  public String getMethod() {
    return method();
  }

  public URI getRequestUri() {
    return requestUri();
  }

  public boolean isUnexpected() {
    return unexpected();
  }

  public @Nullable Class<?> getAnsweredBy() {
    return answeredBy;
  }
}
