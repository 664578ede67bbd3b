package dev.catchment.apps.declared;

import static dev.catchment.servers.Capability.MICROPROFILE;

import dev.catchment.apps.declared.Errors.BankClosed;
import dev.catchment.apps.declared.Errors.OverQuota;
import dev.catchment.demo.shop.InsufficientFunds;
import dev.catchment.servers.Needs;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

/** It describes some of its errors itself. */
@Path("annotated")
@Needs(MICROPROFILE)
public class Annotated {

  @GET
  @Produces("text/plain")
  @Operation(operationId = "ownId")
  @APIResponse(responseCode = "200", description = "Done")
  @APIResponse(responseCode = "402", description = "Top up first")
  @APIResponse(responseCode = "404", description = "No such account")
  @APIResponse(
      responseCode = "409",
      description = "As text",
      content = @Content(mediaType = "text/plain"))
  public String get() throws InsufficientFunds, OverQuota {
    throw new InsufficientFunds(BigDecimal.ONE, 2);
  }

  @GET
  @Path("own-range")
  @APIResponse(responseCode = "200", description = "Done")
  @APIResponse(
      responseCode = "4XX",
      description = "As text",
      content = @Content(mediaType = "text/plain"))
  public String ownRange() throws InsufficientFunds, BankClosed {
    return "done";
  }
}
