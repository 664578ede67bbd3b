package dev.catchment.internal.failure;

import dev.catchment.ErrorDetail;
import dev.catchment.Problem;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.redaction.QuotedInput;
import dev.catchment.internal.redaction.Redaction;
import dev.catchment.internal.redaction.Traces;
import dev.catchment.internal.request.MatchedRoute;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.RequestTarget;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one failure. The pipeline fills it in up to {@link #decide}, before anyone
 * else sees it. After that only its headers change.
 */
public final class Failure implements ErrorDetail, Cloneable {
  private static final Verdict UNDECIDED = Verdict.unexpected("");

  private static final Pattern PLAIN = Pattern.compile("[\\w.:@/+|-]+={0,2}");
  private static final int MAX_REQUEST_ID = 200;

  private final String errorId;
  private final @Nullable String traceId;
  private final @Nullable String requestId;
  private final RequestTarget target;
  private final List<String> pathValues;
  private final Optional<MatchedRoute> route;
  private final Language language;
  private final Settings settings;
  private final QuotedInput quoted;

  private final @Nullable Throwable original;
  private final List<Class<?>> passed = new ArrayList<>();
  private @Nullable Throwable exception;
  private @Nullable Class<?> answeredBy;
  private Verdict verdict = UNDECIDED;
  private Problem problem = UNDECIDED.problem();
  private volatile Map<String, List<Object>> headers = Map.of();

  /**
   * An error that was returned has no exception. The request is not kept, because the failure may
   * outlive it.
   */
  public Failure(
      @Nullable Throwable exception,
      Request request,
      String errorId,
      @Nullable String traceId,
      Language language,
      Settings settings,
      QuotedInput quoted) {
    this.original = exception;
    this.exception = exception;
    this.errorId = errorId;
    this.traceId = traceId;
    this.requestId =
        settings
            .requestIdHeader()
            .map(request::header)
            .filter(id -> !id.isBlank())
            .map(id -> Text.cut(id, MAX_REQUEST_ID))
            .orElse(null);
    this.target = request.target();
    this.pathValues = request.pathValues();
    this.route = request.route();
    this.language = language;
    this.settings = settings;
    this.quoted = quoted;
  }

  /** A filter or a mapper has thrown this in place of the first exception. */
  public void replaceException(Throwable other) {
    exception = other;
  }

  public void addPassed(Class<?> filter) {
    passed.add(filter);
  }

  public void setAnsweredBy(Class<?> filter) {
    answeredBy = filter;
  }

  public void decide(Verdict decided) {
    verdict = decided;
    problem = withIds(decided.problem());
    headers = decided.headers();
  }

  /**
   * The same failure after a response filter has changed its problem. A listener may have kept this
   * one.
   */
  public Failure with(Problem changed) {
    if (changed.equals(problem)) {
      return this;
    }
    try {
      Failure copy = (Failure) clone();
      copy.problem = changed;
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /**
   * Shows a page or a handler the reply's headers. The failure is changed in place, because a
   * handler gets the same object as a listener.
   */
  public void showHeaders(Map<String, List<Object>> ofReply) {
    headers = ofReply;
  }

  /**
   * Adds this failure's ids, the instance and the type to a problem, and translates the title.
   * Doing it again changes nothing.
   */
  public Problem withIds(Problem given) {
    Problem full = given.with("errorId", errorId);
    if (traceId != null) {
      full = full.with("traceId", traceId);
    }
    if (requestId != null && !full.extensions().containsKey("requestId")) {
      full = full.with("requestId", requestId);
    }
    if (full.instance().isEmpty()) {
      full = full.withInstance(instance());
    }
    full = language.translateTitle(settings.applyTypeBase(full));
    String detail = full.detail().orElse("");
    return detail.length() > Text.LIMIT ? full.withDetail(Text.cut(detail, Text.LIMIT)) : full;
  }

  private @Nullable URI instance() {
    return switch (settings.instance()) {
      case PATH -> URI.create(target.path());
      case ID -> URI.create("urn:uuid:" + errorId);
      case NONE -> null;
    };
  }

  public Language language() {
    return language;
  }

  /** What the rules or a filter have made of the exception, before the ids were added. */
  public Verdict verdict() {
    return verdict;
  }

  /** The filters that saw the exception and did not answer. */
  public List<Class<?>> passed() {
    return passed;
  }

  /** The first exception, if a filter or a mapper has put another in its place. */
  public Optional<Throwable> replaced() {
    return Optional.ofNullable(original).filter(first -> first != exception);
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
    return Optional.ofNullable(exception);
  }

  @Override
  public Optional<Throwable> safeException() {
    Throwable first = replaced().orElse(null);
    return exception().map(thrown -> Traces.printable(thrown, first, redact(thrown, first)));
  }

  @Override
  public Optional<String> route() {
    return route.flatMap(MatchedRoute::template);
  }

  @Override
  public String fingerprint() {
    return exception == null
        ? Fingerprints.of(problem, route())
        : new Fingerprints(quoted.applicationCode())
            .of(exception, route.map(MatchedRoute::resource));
  }

  @Override
  public String errorId() {
    return errorId;
  }

  @Override
  public String method() {
    return target.method();
  }

  @Override
  public URI requestUri() {
    return target.uri();
  }

  @Override
  public boolean unexpected() {
    return verdict.severity() == Severity.UNEXPECTED;
  }

  @Override
  public Optional<Class<?>> answeredBy() {
    return Optional.ofNullable(answeredBy);
  }

  /** What the log may have of two exceptions that go into one record. */
  public Redaction redact(@Nullable Throwable first, @Nullable Throwable other) {
    return new Redaction(quoted, first, other);
  }

  /** What the log may have of this failure's exception. */
  public Redaction redaction() {
    return redact(exception, null);
  }

  /** The status, the request and the ids, with which a record of this failure begins. */
  public String describe(Redaction redaction) {
    return status() + " " + describeRequest(redaction);
  }

  /** The request and the ids, for the log. The query is left out, because it may hold secrets. */
  public String describeRequest(Redaction redaction) {
    return target.method()
        + " "
        + Text.cut(redaction.path(target, pathValues, exception), 500)
        + " errorId="
        + errorId
        + (traceId == null ? "" : " traceId=" + traceId)
        + (requestId == null ? "" : " requestId=" + asOneField(requestId));
  }

  private static String asOneField(String text) {
    return PLAIN.matcher(text).matches() ? text : Text.quoted(text);
  }

  @Override
  public String toString() {
    return describe(redaction());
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
    return exception;
  }

  public @Nullable Throwable getSafeException() {
    return safeException().orElse(null);
  }

  public @Nullable String getRoute() {
    return route().orElse(null);
  }

  public String getFingerprint() {
    return fingerprint();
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
