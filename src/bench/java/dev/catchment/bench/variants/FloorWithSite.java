package dev.catchment.bench.variants;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** The floor, a log line, and a look at the stack: the least that any flood control can do. */
@Provider
public class FloorWithSite implements ExceptionMapper<Throwable> {
  private static final System.Logger LOG = System.getLogger("floor");
  private static final byte[] BODY = "{\"title\":\"Failed\"}".getBytes(UTF_8);
  private static final String LINE = "x".repeat(180);

  @Override
  public Response toResponse(Throwable exception) {
    LOG.log(System.Logger.Level.ERROR, LINE + exception.getStackTrace()[0].getLineNumber());
    return Response.serverError().type("application/problem+json").entity(BODY).build();
  }
}
