package dev.catchment.apps.core;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;

/** A bug that has happened so often that HotSpot throws its exception without frames or message. */
@Path("hot")
public class Hot {
  @GET
  public String fail() {
    Instant deadline = Instant.now().plusSeconds(20);
    while (Instant.now().isBefore(deadline)) {
      try {
        return asText(1);
      } catch (ClassCastException e) {
        if (e.getStackTrace().length == 0) {
          throw e;
        }
      }
    }
    return "The exception still has its frames";
  }

  private static String asText(Object value) {
    return (String) value;
  }
}
