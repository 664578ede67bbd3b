package org.jboss.as.quickstarts.shop;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Map;

/** An application in the package of WildFly's own samples. */
@Path("quickstart")
public class Quickstart {
  @Provider
  public static class Unprocessable implements ExceptionMapper<ProcessingException> {
    @Override
    public Response toResponse(ProcessingException exception) {
      return Response.status(422).type("text/plain").entity("own").build();
    }
  }

  @POST
  @Consumes("application/json")
  public void post(Map<String, String> body) {}

  @GET
  public void missing() {
    throw new NotFoundException("No such member");
  }
}
