package dev.catchment.internal.rest;

import jakarta.annotation.Priority;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Takes what no other mapper does. Its priority lets an application's own catch-all win. */
@Provider
@Priority(9000)
public class ThrowableMapper implements ExceptionMapper<Throwable> {
  @Override
  public Response toResponse(Throwable exception) {
    return Thrown.handOver(exception);
  }
}
