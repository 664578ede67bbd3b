package dev.catchment.apps.root;

import static dev.catchment.servers.Capability.CDI;

import dev.catchment.ErrorDetail;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.RethrowException;
import dev.catchment.apps.common.Cors;
import dev.catchment.apps.common.Throwing;
import dev.catchment.servers.Needs;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Response;
import java.util.Set;

/** Takes every path of its WAR, and turns scanning off. */
@ApplicationPath("/")
public class Root extends Application {
  @Override
  public Set<Class<?>> getClasses() {
    try {
      return Set.of(Throwing.class, Cors.class, Class.forName(Root.class.getName() + "$Page"));
    } catch (ClassNotFoundException noCdi) {
      return Set.of(Throwing.class, Cors.class);
    }
  }

  @Path("page")
  @RequestScoped
  @Needs(CDI)
  public static class Page {
    @Inject ErrorDetail error;

    @GET
    @Produces("text/html")
    public String show() {
      return "resource " + error.status();
    }
  }

  @ApplicationScoped
  public static class Passing implements ExceptionFilter<RuntimeException> {
    @Override
    public Response process(ExceptionSource<RuntimeException> source) {
      throw new RethrowException();
    }
  }
}
