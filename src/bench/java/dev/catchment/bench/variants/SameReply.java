package dev.catchment.bench.variants;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/**
 * The floor with the headers and the lengths of Catchment's replies, and for a 500 with a log line
 * of the length of Catchment's: what the server charges for them.
 */
@Provider
public class SameReply implements ExceptionMapper<Throwable> {
  private static final System.Logger LOG = System.getLogger("floor");
  private static final byte[] NOT_FOUND = body(131);
  private static final byte[] FAILED = body(167);
  private static final String LINE = "x".repeat(180);

  private static byte[] body(int length) {
    return ("{\"title\":\"" + "x".repeat(length - 12) + "\"}").getBytes(UTF_8);
  }

  @Override
  public Response toResponse(Throwable exception) {
    boolean notFound = exception instanceof NotFoundException;
    if (!notFound) {
      LOG.log(System.Logger.Level.ERROR, LINE);
    }
    return Response.status(notFound ? 404 : 500)
        .type("application/problem+json")
        .header("Content-Language", "en")
        .header("Vary", "Accept, Accept-Language")
        .entity(notFound ? NOT_FOUND : FAILED)
        .build();
  }
}
