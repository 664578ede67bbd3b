package dev.catchment;

import java.net.URI;
import java.util.Optional;

/**
 * One failure of one request, for listeners, CDI observers, handlers and pages. It is immutable and
 * may be kept after the request.
 *
 * <p>A page finds it in the request attribute {@code errorDetail}, or injects it. In the expression
 * language each method is a property, with null for an empty {@code Optional}: {@code
 * ${errorDetail.status}}, {@code ${errorDetail.problem.title}}.
 */
public interface ErrorDetail {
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
   * The exception. Its text is not safe to show to a client.
   *
   * @return empty for an error that was returned, not thrown
   */
  Optional<Throwable> exception();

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
