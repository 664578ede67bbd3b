package dev.catchment.apps.others;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Application;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.springframework.security.access.AccessDeniedException;

/** A resource behind a filter that acts as Spring Security's does. */
@Path("guarded")
public class Guarded {
  /** Without the second property, Jersey commits a 500 before any filter has the exception. */
  @ApplicationPath("api")
  public static class Api extends Application {
    @Override
    public Map<String, Object> getProperties() {
      return Map.of(
          "jersey.config.jsonFeature",
          "JacksonFeature",
          "jersey.config.server.response.setStatusOverSendError",
          true);
    }
  }

  /** The application has a status for this one. */
  public static class Suspended extends AccessDeniedException {
    public Suspended() {
      super("secret");
    }
  }

  @WebFilter(value = "/api/guarded", asyncSupported = true)
  public static class EntryPoint extends HttpFilter {
    @Override
    protected void doFilter(
        HttpServletRequest request, HttpServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      try {
        chain.doFilter(request, response);
      } catch (ServletException | RuntimeException thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
          if (cause instanceof AccessDeniedException) {
            response.sendRedirect("/login");
            return;
          }
        }
        throw thrown;
      }
    }
  }

  @GET
  public void denied(@QueryParam("suspended") boolean suspended) {
    throw suspended ? new Suspended() : new AccessDeniedException("secret");
  }

  @GET
  @Path("later")
  public CompletionStage<String> later() {
    return CompletableFuture.failedFuture(new AccessDeniedException("secret"));
  }
}
