package dev.catchment.apps.variants;

import dev.catchment.ErrorDetail;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Uses all that the CDI extension gives: an injected error, and the annotations of a producer. */
public final class Injecting {
  private Injecting() {}

  @Path("page")
  @RequestScoped
  public static class Page {
    @Inject ErrorDetail error;

    @GET
    public Response show() {
      return Response.ok(error.status() + " at " + error.requestUri().getPath(), "text/html")
          .build();
    }
  }

  @ApplicationScoped
  public static class First {
    @Produces
    @Priority(1)
    ExceptionFilter<IllegalStateException> produced() {
      return source -> Response.status(410).build();
    }
  }

  @ApplicationScoped
  @Priority(2)
  public static class Second implements ExceptionFilter<IllegalStateException> {
    @Override
    public Response process(ExceptionSource<IllegalStateException> source) {
      return Response.status(409).build();
    }
  }
}
