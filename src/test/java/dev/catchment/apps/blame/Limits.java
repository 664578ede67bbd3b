package dev.catchment.apps.blame;

import jakarta.enterprise.context.RequestScoped;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.annotation.WebListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.sse.SseEventSink;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Overload, time limits and size limits, each provoked for real. */
@Path("limits")
@RequestScoped
public class Limits {
  /** WildFly drops the multipart-config that web.xml gives the API's servlet. */
  @WebListener
  public static class UploadLimits implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
      for (var servlet : event.getServletContext().getServletRegistrations().values()) {
        if (String.valueOf(servlet.getClassName())
            .matches("org\\.(jboss\\.resteasy|apache\\.cxf)\\..*")) {
          ((ServletRegistration.Dynamic) servlet)
              .setMultipartConfig(new MultipartConfigElement("", 2000, 20_000, 0));
        }
      }
    }
  }

  @GET
  @Path("rejected")
  public void rejected() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    pool.shutdown();
    pool.execute(() -> {});
  }

  @GET
  @Path("or-timeout")
  public CompletionStage<String> orTimeout() {
    return new CompletableFuture<String>().orTimeout(20, TimeUnit.MILLISECONDS);
  }

  @POST
  @Path("upload")
  public String upload(@Context HttpServletRequest request) throws IOException, ServletException {
    return "parts " + request.getParts().size();
  }

  @GET
  @Path("events")
  @Produces("text/event-stream")
  public void events(@Context SseEventSink sink) throws Exception {
    try (sink) {
      throw new IllegalStateException("No events today");
    }
  }

  public static class Unmappable extends RuntimeException {}

  @Provider
  public static class BrokenMapper implements ExceptionMapper<Unmappable> {
    @Override
    public Response toResponse(Unmappable exception) {
      throw new UnsupportedOperationException("The mapper is broken");
    }
  }

  @GET
  @Path("mapper")
  public void mapper() {
    throw new Unmappable();
  }
}
