package dev.catchment;

import jakarta.ws.rs.core.Response;

/**
 * Answers an exception or passes it on. Every CDI bean of this type is in the chain, as is a public
 * class in the WAR that has no scope. It sees its type argument and that type's subclasses. Filters
 * may be called from several threads at once.
 *
 * <p>A lower {@code @Priority} runs first; the default is {@code Priorities.USER}. Among equals the
 * more specific type runs first, then the class name decides. A filter with {@code @NameBinding}
 * annotations applies only to resources that carry them all.
 *
 * @param <E> the exceptions to see. {@link DatabaseFailure} and {@link java.sql.SQLException} match
 *     however deep the database's failure is wrapped.
 */
@FunctionalInterface
public interface ExceptionFilter<E extends Throwable> {
  /**
   * Decides about one exception.
   *
   * <p>To pass it to the next filter, throw {@link RethrowException} or the exception itself. To
   * pass another on instead, throw {@link RethrowException#RethrowException(Throwable)}, an {@link
   * HttpError} or a {@code WebApplicationException}. A filter that throws anything else or returns
   * null is logged as broken, and the chain goes on without it.
   *
   * @param source the exception and its request
   * @return the reply; dropped if the response is already committed
   * @throws Exception to pass, as described above
   */
  Response process(ExceptionSource<E> source) throws Exception;
}
