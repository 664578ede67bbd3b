package dev.catchment.apps.variants;

import dev.catchment.Abort;
import dev.catchment.Catchment;
import dev.catchment.ErrorDetail;
import dev.catchment.ErrorHandler;
import dev.catchment.apps.common.Throwing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Uses the ways through the adapters that an ordinary application never takes. */
public final class Corners {
  private Corners() {}

  @Named("own")
  @ApplicationScoped
  public static class OwnFormat implements ErrorHandler {
    @Override
    public Response handle(ErrorDetail error) {
      return Response.ok(Map.of("code", error.status())).header("X-Handled", "yes").build();
    }
  }

  @Provider
  public static class Nesting implements Feature {
    @Override
    public boolean configure(FeatureContext context) {
      context.register(
          Catchment.builder().property("catchment.status.java.io.IOException", 502).build());
      return true;
    }
  }

  @Path("corner")
  public static class Resources {
    @GET
    @Path("redirect")
    public void redirect() {
      throw Abort.redirect("/no uri|at all");
    }

    @GET
    @Path("written")
    public void written(@Context HttpServletResponse response) throws IOException {
      response.setHeader("ETag", "\"half\"");
      response.getOutputStream().print("half");
      throw new Abort(409);
    }

    @GET
    @Path("returned")
    public Response returned() {
      return Response.ok(new Abort(410)).header("Cache-Control", "private, max-age=60").build();
    }

    @GET
    @Path("elsewhere")
    public String elsewhere(@Context Providers providers) {
      ExceptionMapper<Throwable> mapper = providers.getExceptionMapper(Throwable.class);
      return CompletableFuture.supplyAsync(
              () -> "" + mapper.toResponse(new Abort(418)).getStatus(), Throwing::onForeignThread)
          .join();
    }
  }
}
