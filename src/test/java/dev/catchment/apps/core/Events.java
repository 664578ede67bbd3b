package dev.catchment.apps.core;

import dev.catchment.ErrorDetail;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Observes every failure, after an observer that throws when it is asked to. */
@Path("events")
@ApplicationScoped
public class Events {
  private static final Queue<String> SEEN = new ConcurrentLinkedQueue<>();

  static void add(String event) {
    SEEN.add(event);
  }

  void broken(@Observes @Priority(1) ErrorDetail error) {
    if (String.valueOf(error.requestUri().getQuery()).contains("break-observer")) {
      throw new IllegalStateException("secret observer");
    }
  }

  void observe(@Observes ErrorDetail error) {
    add(
        error.errorId()
            + " "
            + error.status()
            + " "
            + error.unexpected()
            + " "
            + error.answeredBy().map(Class::getSimpleName).orElse("-"));
  }

  void observeLater(@ObservesAsync ErrorDetail error) {
    add(error.errorId() + " async " + error.method());
  }

  @GET
  public String all() {
    return String.join("\n", SEEN);
  }
}
