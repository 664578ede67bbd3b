package dev.catchment.bench.variants;

import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.sql.SQLException;
import java.util.UUID;

/** The usual mapper for a duplicate key, if it logs a line as Catchment does. */
@Provider
public class UsualWithLine implements ExceptionMapper<Throwable> {
  private static final System.Logger LOG = System.getLogger("usual");
  private static final Jsonb JSONB = JsonbBuilder.create();

  public record Body(int status, String title, String errorId) {}

  @Override
  public Response toResponse(Throwable exception) {
    String id = UUID.randomUUID().toString();
    int status =
        exception.getCause() instanceof SQLException sql && "23505".equals(sql.getSQLState())
            ? 409
            : 500;
    LOG.log(
        System.Logger.Level.INFO, "Request failed, errorId=" + id + ": " + exception.getCause());
    return Response.status(status)
        .type("application/json")
        .entity(JSONB.toJson(new Body(status, "Failed", id)))
        .build();
  }
}
