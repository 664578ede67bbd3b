package dev.catchment.internal.rest;

import jakarta.annotation.Priority;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.function.Function;

/** Takes what no other mapper does. Its priority lets an application's own catch-all win. */
@Priority(8999)
public final class ThrowableMapper implements ExceptionMapper<Throwable> {
  private final Function<Throwable, Response> replies;

  ThrowableMapper(Function<Throwable, Response> replies) {
    this.replies = replies;
  }

  @Override
  public Response toResponse(Throwable exception) {
    return replies.apply(exception);
  }
}
