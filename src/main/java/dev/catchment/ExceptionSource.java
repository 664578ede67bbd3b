package dev.catchment;

import dev.catchment.internal.setup.Samples;
import jakarta.ws.rs.container.ResourceInfo;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What an {@link ExceptionFilter} is given. It is valid during that call only.
 *
 * @param <E> the filter's exception type
 */
public interface ExceptionSource<E extends Throwable> {
  /**
   * A source for a unit test of a filter. Its request is a {@code GET} of {@code /} without
   * headers, which has matched no resource, and whose response is not committed.
   *
   * @param <E> the filter's exception type
   * @param exception what {@link #exception()} gives
   * @return the source
   */
  static <E extends Throwable> ExceptionSource<E> of(E exception) {
    return new SampleSource<>(Objects.requireNonNull(exception, "exception"));
  }

  /**
   * The failure.
   *
   * @return the exception, without the wrappers of EJBs, transactions, futures and reflection
   */
  E exception();

  /**
   * Whether it is too late for a reply.
   *
   * @return true if the client already has a status and part of a body
   */
  boolean isResponseCommitted();

  /**
   * The request's method.
   *
   * @return for example {@code GET}
   */
  String method();

  /**
   * The request's URI.
   *
   * @return the URI with its query
   */
  URI requestUri();

  /**
   * The request's headers.
   *
   * @return an unmodifiable map whose keys ignore letter case
   */
  Map<String, List<String>> headers();

  /**
   * The resource class and method that the request was routed to.
   *
   * @return empty if the request failed before it matched one
   */
  Optional<ResourceInfo> resource();

  /**
   * The problem that Catchment would send if no filter answered. If the filter answers with a
   * problem that has kept its status and its code, the failure keeps its headers, its log record
   * and its listeners too.
   *
   * @return the problem, in the client's language, with its {@code instance} and {@code errorId}
   */
  default Problem defaultProblem() {
    return Samples.defaultProblem(this);
  }

  /**
   * The language of Catchment's texts in the reply.
   *
   * @return the best match for {@code Accept-Language} among the languages that there are texts in,
   *     or else English
   */
  default Locale locale() {
    return Samples.locale(this);
  }
}
