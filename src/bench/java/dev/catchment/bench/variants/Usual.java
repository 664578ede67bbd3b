package dev.catchment.bench.variants;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.UUID;

/** The mapper that teams write: a JSON-B body, an id, and a logged trace. */
@Provider
public class Usual implements ExceptionMapper<Throwable> {
  private static final System.Logger LOG = System.getLogger("usual");

  public record Body(int status, String title, String errorId) {}

  @Override
  public Response toResponse(Throwable exception) {
    int status =
        exception instanceof WebApplicationException known ? known.getResponse().getStatus() : 500;
    String id = UUID.randomUUID().toString();
    LOG.log(System.Logger.Level.ERROR, "Request failed, errorId=" + id, exception);
    return Response.status(status)
        .type("application/json")
        .entity(new Body(status, "Failed", id))
        .build();
  }
}
