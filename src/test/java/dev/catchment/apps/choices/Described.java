package dev.catchment.apps.choices;

import static dev.catchment.servers.Capability.MICROPROFILE;

import dev.catchment.HttpStatus;
import dev.catchment.servers.Needs;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;

/** An OpenAPI schema and filter that are the application's. */
@Path("described")
@Needs(MICROPROFILE)
public class Described {
  @org.eclipse.microprofile.openapi.annotations.media.Schema(name = "Problem")
  public enum Problem {
    LATE,
    DAMAGED
  }

  @HttpStatus(value = 410, code = "parcel-lost")
  public static class Lost extends Exception {}

  public static class Filter implements OASFilter {
    @Override
    public PathItem filterPathItem(PathItem path) {
      return path.getDELETE() == null ? path : null;
    }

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
  public Problem get() throws Lost {
    return Problem.LATE;
  }

  @PUT
  @Path("own-default")
  @APIResponse(responseCode = "204", description = "Done")
  @APIResponse(responseCode = "default", description = "Our own error")
  public void ownDefault() {}

  /** The filter hides it. */
  @DELETE
  @Path("internal")
  public void internal() {}
}
