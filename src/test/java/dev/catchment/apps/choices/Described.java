package dev.catchment.apps.choices;

import static dev.catchment.servers.Capability.MICROPROFILE;

import dev.catchment.servers.Needs;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** An OpenAPI schema and filter that are the application's. */
@Path("described")
@Needs(MICROPROFILE)
public class Described {
  @org.eclipse.microprofile.openapi.annotations.media.Schema(name = "Problem")
  public enum Problem {
    LATE,
    DAMAGED
  }

  public static class Filter implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI document) {
      document
          .getPaths()
          .getPathItems()
          .values()
          .forEach(path -> path.setSummary("seen by own filter"));
    }
  }

  @GET
  @Produces("application/json")
  public Problem get() {
    return Problem.LATE;
  }
}
