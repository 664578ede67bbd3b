package dev.catchment.apps.blame;

import dev.catchment.Abort;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.annotation.WebListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import jakarta.transaction.UserTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.sse.SseEventSink;
import java.io.IOException;
import java.sql.Connection;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.eclipse.microprofile.faulttolerance.Bulkhead;
import org.eclipse.microprofile.faulttolerance.CircuitBreaker;
import org.eclipse.microprofile.faulttolerance.Timeout;

/** Overload, time limits and size limits, each provoked for real. */
@Path("limits")
@RequestScoped
public class Limits {
  @ApplicationScoped
  public static class Guarded {
    @CircuitBreaker(requestVolumeThreshold = 1, delay = 600_000)
    public void fragile() {
      throw new Abort(409);
    }

    @Bulkhead(1)
    public void narrow(Runnable inside) {
      inside.run();
    }

    @Timeout(50)
    public void slow() throws InterruptedException {
      Thread.sleep(10_000);
    }

    @Transactional
    public void work(Callable<?> work) throws Exception {
      work.call();
    }

    void observe(@Observes Faults.Gone event) throws Faults.Gone {
      throw event;
    }
  }

  /** WildFly drops the multipart-config that web.xml gives the API's servlet. */
  @WebListener
  public static class UploadLimits implements ServletContextListener {
    @Override
    public void contextInitialized(ServletContextEvent event) {
      for (var servlet : event.getServletContext().getServletRegistrations().values()) {
        if (String.valueOf(servlet.getClassName()).startsWith("org.jboss.resteasy.")) {
          ((ServletRegistration.Dynamic) servlet)
              .setMultipartConfig(new MultipartConfigElement("", 2000, 20_000, 0));
        }
      }
    }
  }

  @Inject Guarded guarded;
  @Inject Enterprise enterprise;
  @Resource DataSource pool;
  @Inject Event<Faults.Gone> events;
  @Resource UserTransaction transaction;
  @Resource TransactionSynchronizationRegistry registry;

  @GET
  @Path("circuit")
  public void circuit() {
    guarded.fragile();
  }

  @GET
  @Path("bulkhead")
  public void bulkhead() {
    guarded.narrow(() -> guarded.narrow(() -> {}));
  }

  @GET
  @Path("rejected")
  public void rejected() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    pool.shutdown();
    pool.execute(() -> {});
  }

  @GET
  @Path("timeout")
  public void timeout() throws InterruptedException {
    guarded.slow();
  }

  @GET
  @Path("or-timeout")
  public CompletionStage<String> orTimeout() {
    return new CompletableFuture<String>().orTimeout(20, TimeUnit.MILLISECONDS);
  }

  @GET
  @Path("transaction/{way}")
  public void transaction(@PathParam("way") String way) throws Exception {
    Callable<?> outlast =
        () -> {
          for (int i = 0; i < 400 && registry.getTransactionStatus() == Status.STATUS_ACTIVE; i++) {
            Thread.sleep(25);
          }
          return null;
        };
    transaction.setTransactionTimeout(1);
    try {
      if (way.equals("annotated")) {
        guarded.work(outlast);
      } else if (way.equals("ejb")) {
        enterprise.work(outlast);
      } else if (way.equals("ejb-sql")) {
        enterprise.work(
            () -> {
              outlast.call();
              try (Connection connection = pool.getConnection()) {
                return connection.createStatement().execute("select 1");
              }
            });
      } else {
        transaction.begin();
        if (way.equals("marked")) {
          transaction.setRollbackOnly();
        }
        outlast.call();
        transaction.commit();
      }
    } finally {
      transaction.setTransactionTimeout(0);
    }
  }

  @GET
  @Path("observer")
  public void observer() {
    events.fire(new Faults.Gone());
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
