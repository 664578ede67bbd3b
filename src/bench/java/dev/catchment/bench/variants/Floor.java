package dev.catchment.bench.variants;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** The least that a mapper can do: constant bytes, and no log. */
@Provider
public class Floor implements ExceptionMapper<Throwable> {
  private static final byte[] BODY = "{\"title\":\"Failed\"}".getBytes(UTF_8);

  @Override
  public Response toResponse(Throwable exception) {
    int status =
        exception instanceof WebApplicationException known ? known.getResponse().getStatus() : 500;
    return Response.status(status).type("application/problem+json").entity(BODY).build();
  }
}
