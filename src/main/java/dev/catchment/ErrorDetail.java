package dev.catchment;

import dev.catchment.internal.setup.Samples;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One failure of one request, for listeners, CDI observers, handlers and pages. It may be kept
 * after the request, and only its {@link #headers()} change on the way.
 *
 * <p>A page finds it in the request attribute {@code errorDetail}, or injects it. In the expression
 * language each method is a property, with null for an empty {@code Optional}: {@code
 * ${errorDetail.status}}, {@code ${errorDetail.problem.title}}.
 */
public interface ErrorDetail {
  /**
   * An error that was returned, for a unit test of a handler or a listener. Its request is a {@code
   * GET} of the problem's instance, or else of {@code /}, and its reply has no headers.
   *
   * @param problem what {@link #problem()} gives; its member {@code errorId} is used, if it has one
   * @return the error
   */
  static ErrorDetail of(Problem problem) {
    return SampleError.of(problem, Optional.empty());
  }

  /**
   * As {@link #of(Problem)}, for an error that was thrown. With status 500 it is {@linkplain
   * #unexpected() unexpected}.
   *
   * @param problem what {@link #problem()} gives
   * @param exception what {@link #exception()} gives
   * @return the error
   */
  static ErrorDetail of(Problem problem, Throwable exception) {
    return SampleError.of(problem, Optional.of(exception));
  }

  /**
   * The status that the failure was given.
   *
   * @return the HTTP status
   */
  int status();

  /**
   * What the client may know of the failure.
   *
   * @return the problem, in the client's language, with its {@code instance} and {@code errorId}
   */
  Problem problem();

  /**
   * The headers of the reply, such as {@code Retry-After} or {@code Allow}. A listener or an
   * observer sees those that came with the exception or a filter's answer. A page or a handler also
   * sees what the response filters have set, and a 401's challenge. Those of the body come later.
   *
   * @return an unmodifiable map whose keys ignore letter case
   */
  default Map<String, List<String>> headers() {
    return Map.of();
  }

  /**
   * The exception. Its text is not safe to show to a client.
   *
   * @return empty for an error that was returned, not thrown
   */
  Optional<Throwable> exception();

  /**
   * The exception as Catchment's log shows it, for a log or an error tracker of your own. Messages
   * that may quote a rejected value are withheld, also in its causes. It is for printing only: it
   * may be a copy whose own fields are empty, or that is of another class.
   *
   * @return empty for an error that was returned, not thrown
   */
  default Optional<Throwable> safeException() {
    return exception().map(Samples::safeException);
  }

  /**
   * The template that the request has matched, below the application's path and without regular
   * expressions.
   *
   * @return for example {@code /orders/{id}}; empty if the request failed before it matched a
   *     resource method
   */
  default Optional<String> route() {
    return Optional.empty();
  }

  /**
   * A key to group failures by. It comes from the classes of the exception and its causes, and from
   * the methods that threw them, and not from messages or line numbers. For an error that was
   * returned it comes from the status, the code and the route.
   *
   * @return a short string that is equal for the same bug
   */
  default String fingerprint() {
    return Samples.fingerprint(this);
  }

  /**
   * The id in the reply and in the log.
   *
   * @return a string that no other failure on any node has
   */
  String errorId();

  /**
   * The request's method.
   *
   * @return the original method, also in a page
   */
  String method();

  /**
   * The request's URI.
   *
   * @return the original URI with its query, also in a page
   */
  URI requestUri();

  /**
   * Whether this looks like a bug.
   *
   * @return true for the 500 of an exception that nothing knew how to answer
   */
  boolean unexpected();

  /**
   * Which filter answered.
   *
   * @return the filter's class, or empty if none answered
   */
  Optional<Class<?>> answeredBy();
}
