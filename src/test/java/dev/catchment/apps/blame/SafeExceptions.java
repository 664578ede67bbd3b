package dev.catchment.apps.blame;

import dev.catchment.ErrorDetail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Prints each failure's safe exception, between a POST and the next GET. */
@Path("safe-exceptions")
@RequestScoped
public class SafeExceptions {
  /**
   * It is no resource, since RESTEasy throws a request's violations again wherever it makes one.
   */
  @ApplicationScoped
  public static class Printer {
    private static volatile StringWriter printed;

    void print(@Observes ErrorDetail error) {
      StringWriter text = printed;
      if (text != null) {
        error.safeException().ifPresent(safe -> safe.printStackTrace(new PrintWriter(text)));
      }
    }
  }

  @POST
  public void start() {
    Printer.printed = new StringWriter();
  }

  @GET
  @Produces("text/plain")
  public String stop() {
    String text = Printer.printed.toString();
    Printer.printed = null;
    return text;
  }
}
