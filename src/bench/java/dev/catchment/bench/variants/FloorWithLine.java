package dev.catchment.bench.variants;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** The floor, and one constant log line for a 500: what the server's logger costs by itself. */
@Provider
public class FloorWithLine implements ExceptionMapper<Throwable> {
  private static final System.Logger LOG = System.getLogger("floor");
  private static final byte[] BODY = "{\"title\":\"Failed\"}".getBytes(UTF_8);
  private static final String LINE = "x".repeat(180);

  @Override
  public Response toResponse(Throwable exception) {
    LOG.log(System.Logger.Level.ERROR, LINE);
    return Response.serverError().type("application/problem+json").entity(BODY).build();
  }
}
