package dev.catchment.bench.variants;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/**
 * The floor with the headers and the length of Catchment's 404: what the server charges for them.
 */
@Provider
public class SameReply implements ExceptionMapper<Throwable> {
  private static final byte[] BODY = ("{\"title\":\"" + "x".repeat(125) + "\"}").getBytes(UTF_8);

  @Override
  public Response toResponse(Throwable exception) {
    return Response.status(404)
        .type("application/problem+json")
        .header("Content-Language", "en")
        .header("Vary", "Accept, Accept-Language")
        .entity(BODY)
        .build();
  }
}
