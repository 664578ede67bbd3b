package dev.catchment.apps.blame;

import dev.catchment.ErrorDetail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Prints each failure's safe exception, between a POST and the next GET. */
@Path("safe-exceptions")
@ApplicationScoped
public class SafeExceptions {
  private volatile StringWriter printed;

  void print(@Observes ErrorDetail error) {
    StringWriter text = printed;
    if (text != null) {
      error.safeException().ifPresent(safe -> safe.printStackTrace(new PrintWriter(text)));
    }
  }

  @POST
  public void start() {
    printed = new StringWriter();
  }

  @GET
  @Produces("text/plain")
  public String stop() {
    String text = printed.toString();
    printed = null;
    return text;
  }
}
