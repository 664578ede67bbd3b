package dev.catchment.apps.oncall;

import dev.catchment.ErrorDetail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps each failure, and asks it only after its request has ended. */
@Path("pager")
@ApplicationScoped
public class Pager {
  private final Map<String, ErrorDetail> errors = new ConcurrentHashMap<>();

  void keep(@Observes ErrorDetail error) {
    errors.put(error.errorId(), error);
  }

  @GET
  @Path("{id}/{fact}")
  @Produces("text/plain")
  public String ask(@PathParam("id") String id, @PathParam("fact") String fact) {
    ErrorDetail error = errors.get(id);
    return switch (fact) {
      case "route" -> error.route().orElse("none");
      case "fingerprint" -> error.fingerprint();
      default -> error.safeException().map(safe -> safe + " / " + safe.getCause()).orElse("none");
    };
  }
}
