package dev.catchment.internal.spi;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.List;
import java.util.function.Function;

/** One of Catchment's exception mappers. A subclass only names the exception and the priority. */
public abstract class DelegatingMapper<E extends Throwable> implements ExceptionMapper<E> {
  /** The priority that lets an application's own catch-all win. */
  public static final int CATCH_ALL = 8999;

  private final Function<Throwable, Response> replies;

  protected DelegatingMapper(Function<Throwable, Response> replies) {
    this.replies = replies;
  }

  @Override
  public Response toResponse(E exception) {
    return replies.apply(exception);
  }

  /**
   * Whether it stands in for a mapper of the server's. The configuration lists mappers for the
   * given exceptions, but a server may have more.
   */
  public boolean displacesOneOf(List<Class<?>> listed) {
    return true;
  }
}
