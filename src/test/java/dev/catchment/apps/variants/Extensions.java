package dev.catchment.apps.variants;

import dev.catchment.Abort;
import dev.catchment.Catchment;
import dev.catchment.ErrorDetail;
import dev.catchment.ErrorHandler;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import jakarta.annotation.security.RolesAllowed;
import jakarta.data.exceptions.EmptyResultException;
import jakarta.data.exceptions.EntityExistsException;
import jakarta.data.exceptions.NonUniqueResultException;
import jakarta.data.exceptions.OptimisticLockingFailureException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Vetoed;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.microprofile.auth.LoginConfig;

/** Classes that single tests put into a WAR. */
public final class Extensions {
  private Extensions() {}

  @ApplicationScoped
  public static class Words {
    public String word() {
      return "injected";
    }
  }

  @Provider
  public static class OnlyProvider implements ExceptionFilter<IOException> {
    @Override
    public Response process(ExceptionSource<IOException> source) {
      return Problem.of(451).toResponse();
    }
  }

  public static class NoScope implements ExceptionFilter<Error> {
    @Inject Words words;

    @Override
    public Response process(ExceptionSource<Error> source) {
      return Problem.of(409).withDetail(words.word()).toResponse();
    }
  }

  @Vetoed
  public static class TurnedOff implements ExceptionFilter<Abort> {
    @Override
    public Response process(ExceptionSource<Abort> source) {
      return Problem.of(418).toResponse();
    }
  }

  @ApplicationPath("own")
  public static class WithBuilder extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(dev.catchment.apps.common.Throwing.class);
    }

    @Override
    @SuppressWarnings("deprecation") // the one way to register an instance
    public Set<Object> getSingletons() {
      return Set.of(Catchment.builder().filter(new ForOneApi()).build());
    }
  }

  @ApplicationPath("registered")
  public static class WithSingletons extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(dev.catchment.apps.common.Throwing.class);
    }

    @Override
    @SuppressWarnings("deprecation") // the one way to register an instance
    public Set<Object> getSingletons() {
      return Set.of(new WithStatus(423), new OnlyProvider());
    }
  }

  /** No scan can make one. */
  public record WithStatus(int status) implements ExceptionFilter<IllegalStateException> {
    @Override
    public Response process(ExceptionSource<IllegalStateException> source) {
      return Problem.of(status).toResponse();
    }
  }

  public static class ForOneApi implements ExceptionFilter<IllegalStateException> {
    @Override
    public Response process(ExceptionSource<IllegalStateException> source) {
      return Problem.of(424).toResponse();
    }
  }

  @Provider
  public static class Tenant implements ContainerResponseFilter {
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
      if (response.getEntity() instanceof Problem problem) {
        response.setEntity(problem.with("tenant", "t1"));
      }
    }
  }

  @Named("echo")
  @ApplicationScoped
  public static class Echo implements ErrorHandler {
    @Override
    public Response handle(ErrorDetail error) {
      return error.problem().with("handled", true).toResponse();
    }
  }

  @ApplicationPath("api")
  @LoginConfig(authMethod = "MP-JWT")
  @ApplicationScoped
  public static class WithTokens extends Application {}

  /** Hears Catchment's records as any handler of the server's does. */
  @WebListener
  public static class Thrown extends Handler implements ServletContextListener {
    static final Queue<String> CLASSES = new ConcurrentLinkedQueue<>();
    private final Logger logger = Logger.getLogger("dev.catchment");

    @Override
    public void contextInitialized(ServletContextEvent event) {
      logger.addHandler(this);
    }

    @Override
    public void contextDestroyed(ServletContextEvent event) {
      logger.removeHandler(this);
    }

    @Override
    public void publish(LogRecord record) {
      for (Throwable thrown = record.getThrown(); thrown != null; thrown = thrown.getCause()) {
        CLASSES.add(thrown.getClass().getName());
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }

  @Path("failures")
  @RequestScoped
  public static class Failures {
    @GET
    @Path("token")
    @RolesAllowed("admin")
    public String token() {
      return "open";
    }

    @GET
    @Path("import")
    public void failedImport(@QueryParam("row") int row) {
      throw new IllegalStateException("Import failed", new IOException("Row " + row + " is short"));
    }

    @GET
    @Path("logged")
    public String logged() {
      return String.join(" ", Thrown.CLASSES);
    }

    @GET
    @Path("lines")
    public void lines() {
      throw new UnsupportedOperationException("one\ntwo", new SQLException("secret", "42601"));
    }
  }

  @Path("data")
  @RequestScoped
  public static class Repository {
    @GET
    @Path("{kind}")
    public void data(@PathParam("kind") String kind) {
      throw switch (kind) {
        case "empty" -> new EmptyResultException("secret");
        case "exists" -> new EntityExistsException("secret");
        case "stale" -> new OptimisticLockingFailureException("secret");
        default -> new NonUniqueResultException("secret");
      };
    }
  }
}
