package dev.catchment.apps.others;

import static dev.catchment.servers.Capability.RESTEASY;

import dev.catchment.servers.Needs;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import org.jboss.resteasy.spi.ReaderException;

/** What an application can ask of RESTEasy alone. */
@Path("resteasy")
@Needs(RESTEASY)
public class OfResteasy {
  /** The WAR lists it among the exceptions to unwrap. */
  public static class Carrier extends RuntimeException {
    Carrier(Throwable cause) {
      super(cause);
    }
  }

  @Provider
  public static class Mapper implements ExceptionMapper<ReaderException> {
    @Override
    public Response toResponse(ReaderException exception) {
      return Response.status(422).type("text/plain").entity("unread").build();
    }
  }

  @GET
  public void carried() {
    throw new Carrier(new NotFoundException());
  }

  @POST
  public void number(int number) {}
}
