package dev.catchment.apps.ecosystem;

import static dev.catchment.servers.Capability.MICROPROFILE;

import dev.catchment.servers.Needs;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.Operation;

/** A resource with responses of its own, and the application's own OpenAPI filter. */
@Path("documented")
@RequestScoped
@Needs(MICROPROFILE)
public class Documented {
  public static class Summaries implements OASFilter {
    @Override
    public Operation filterOperation(Operation operation) {
      return operation.summary("by the application");
    }
  }

  /** Payara 6 cannot describe a constraint on a method's parameter, with or without the jar. */
  public static class Paging {
    @QueryParam("size")
    @Min(0)
    int size;
  }

  @GET
  @APIResponse(responseCode = "200", description = "Found")
  @APIResponse(responseCode = "404", description = "My own words")
  public String find(@Valid @BeanParam Paging paging) {
    return "found";
  }
}
