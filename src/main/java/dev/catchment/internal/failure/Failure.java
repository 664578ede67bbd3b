package dev.catchment.internal.failure;

import dev.catchment.ErrorDetail;
import dev.catchment.Problem;
import dev.catchment.internal.redaction.Redaction;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that is known of one failure. */
public final class Failure implements ErrorDetail {
  private final FailureContext context;
  private final Verdict verdict;
  private final @Nullable FilterResult filtered;
  private final Problem problem;
  private volatile Map<String, List<Object>> headers;

  /** An error that was returned has no exception, and so nothing that was filtered. */
  public Failure(
      FailureContext context, Verdict verdict, @Nullable FilterResult filtered, Problem problem) {

    this.context = context;
    this.verdict = verdict;
    this.filtered = filtered;
    this.problem = problem;
    this.headers = verdict.headers();
  }

  /** The same failure, after a response filter has changed its problem. */
  public Failure with(Problem changed) {
    return changed.equals(problem) ? this : new Failure(context, verdict, filtered, changed);
  }

  /** No copy is made for this, since a handler gets the very object that a listener got. */
  public void showHeaders(Map<String, List<Object>> ofReply) {
    headers = ofReply;
  }

  /** Makes a problem that of this failure. */
  public Problem stamp(Problem other) {
    return other.equals(problem) ? other : context.stamp(other);
  }

  public FailureContext context() {
    return context;
  }

  public Language language() {
    return context.language();
  }

  public Severity severity() {
    return verdict.severity();
  }

  public String note() {
    return verdict.note();
  }

  /** The headers that the exception asked for. */
  public Map<String, List<Object>> askedHeaders() {
    return verdict.headers();
  }

  /** The filters that saw the exception and did not answer. */
  public List<Class<?>> passed() {
    return filtered == null ? List.of() : filtered.passed();
  }

  /** The exception that a filter put another in place of. */
  public Optional<Throwable> replaced() {
    return Optional.ofNullable(filtered)
        .map(FilterResult::original)
        .filter(first -> first != getException());
  }

  @Override
  public int status() {
    return problem.status();
  }

  @Override
  public Problem problem() {
    return problem;
  }

  /** The runtime knows how to write a cookie or a date. */
  @Override
  public Map<String, List<String>> headers() {
    Response.ResponseBuilder response = Response.ok();
    headers.forEach(
        (name, values) ->
            values.stream()
                .filter(Objects::nonNull)
                .forEach(value -> response.header(name, value)));
    Map<String, List<String>> written = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    response
        .build()
        .getStringHeaders()
        .forEach((name, values) -> written.put(name, List.copyOf(values)));
    return Collections.unmodifiableMap(written);
  }

  @Override
  public Optional<Throwable> exception() {
    return Optional.ofNullable(getException());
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
    return severity() == Severity.UNEXPECTED;
  }

  @Override
  public Optional<Class<?>> answeredBy() {
    return Optional.ofNullable(filtered).map(FilterResult::answeredBy);
  }

  @Override
  public String toString() {
    return describe(redaction());
  }

  public Redaction redaction() {
    return context.redact(getException(), null);
  }

  /** How a line of the log begins. */
  public String describe(Redaction redaction) {
    return status() + " " + context.describe(getException(), redaction);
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

  public Map<String, List<String>> getHeaders() {
    return headers();
  }

  public @Nullable Throwable getException() {
    return filtered == null ? null : filtered.exception();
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
    return answeredBy().orElse(null);
  }
}
