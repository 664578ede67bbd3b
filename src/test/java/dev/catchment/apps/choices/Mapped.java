package dev.catchment.apps.choices;

import dev.catchment.Abort;
import dev.catchment.Problem;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.Providers;
import java.util.concurrent.CompletionException;

/** A mapper that throws, and a resource that asks Catchment's. */
@Path("mapped")
public class Mapped {
  public static class Unmappable extends RuntimeException {}

  @Provider
  public static class Throws implements ExceptionMapper<Unmappable> {
    @Override
    public Response toResponse(Unmappable exception) {
      throw new WebApplicationException(202);
    }
  }

  @Context Providers providers;

  @GET
  @Path("plain")
  public void plain() {
    throw new Unmappable();
  }

  @GET
  @Path("wrapped")
  public void wrapped() {
    throw new CompletionException(new Unmappable());
  }

  @GET
  @Path("bug")
  public void bug() {
    throw new IllegalStateException("secret");
  }

  @GET
  @Path("asked")
  public String asked() {
    Response answer = passedOn();
    return answer.getStatus() + " " + ((Problem) answer.getEntity()).detail().orElseThrow();
  }

  @GET
  @Path("passed-on")
  public Response passedOn() {
    return providers.getExceptionMapper(Abort.class).toResponse(new Abort(410, "Sold"));
  }
}
