package dev.catchment.bench.variants;

import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.validation.ConstraintViolationException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;

/** The mappers that teams write: a JSON-B body with an id, and a logged trace for a 500 alone. */
@Provider
public class Usual implements ExceptionMapper<Throwable> {
  private static final System.Logger LOG = System.getLogger("usual");

  /** Left to write the entity, WildFly would make a new one for each reply. */
  private static final Jsonb JSONB = JsonbBuilder.create();

  public record Body(int status, String title, String errorId, List<Field> errors) {}

  public record Field(String field, String message) {}

  @Override
  public Response toResponse(Throwable exception) {
    String id = UUID.randomUUID().toString();
    int status = status(exception);
    if (status >= 500) {
      LOG.log(System.Logger.Level.ERROR, "Request failed, errorId=" + id, exception);
    }
    return reply(new Body(status, "Failed", id, null));
  }

  private static int status(Throwable exception) {
    if (exception instanceof WebApplicationException known) {
      return known.getResponse().getStatus();
    }
    return exception.getCause() instanceof SQLException sql && "23505".equals(sql.getSQLState())
        ? 409
        : 500;
  }

  private static Response reply(Body body) {
    return Response.status(body.status())
        .type("application/json")
        .entity(JSONB.toJson(body))
        .build();
  }

  @Provider
  public static class Violations implements ExceptionMapper<ConstraintViolationException> {
    @Override
    public Response toResponse(ConstraintViolationException exception) {
      List<Field> fields =
          exception.getConstraintViolations().stream()
              .map(found -> new Field(found.getPropertyPath().toString(), found.getMessage()))
              .toList();
      return reply(new Body(400, "Invalid", UUID.randomUUID().toString(), fields));
    }
  }
}
