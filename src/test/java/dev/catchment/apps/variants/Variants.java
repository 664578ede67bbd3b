package dev.catchment.apps.variants;

import dev.catchment.Catchment;
import dev.catchment.ErrorDetail;
import dev.catchment.ErrorListener;
import dev.catchment.Problem;
import dev.catchment.apps.common.Cors;
import dev.catchment.apps.common.Downloads;
import dev.catchment.apps.common.Throwing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.ValidationException;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Map;
import java.util.Set;

/** Classes from which the tests of deployments each pick a few. */
public final class Variants {
  private Variants() {}

  @ApplicationPath("one")
  public static class Plain extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Throwing.class, Cors.class);
    }
  }

  /** Has settings of its own, and a filter from the builder. */
  @ApplicationPath("two")
  public static class Built extends Plain {
    @Override
    @SuppressWarnings("deprecation")
    public Set<Object> getSingletons() {
      return Set.of(
          Catchment.builder()
              .filter(AssertionError.class, source -> Problem.of(410).toResponse())
              .property("catchment.status.java.io.IOException", 502)
              .build());
    }

    @Override
    public Map<String, Object> getProperties() {
      return Map.of("catchment.challenge", "Two");
    }
  }

  @ApplicationPath("bad")
  public static class BadProperty extends Plain {
    @Override
    public Map<String, Object> getProperties() {
      return Map.of("catchment.pages-for", "robots");
    }
  }

  @Provider
  public static class OwnCatchAll implements ExceptionMapper<Throwable> {
    @Override
    public Response toResponse(Throwable exception) {
      return Response.status(555).type("text/plain").entity("my catch-all").build();
    }
  }

  @Provider
  public static class OwnValidation implements ExceptionMapper<ValidationException> {
    @Override
    public Response toResponse(ValidationException exception) {
      return Response.status(422).type("text/plain").entity("my validation").build();
    }
  }

  @Path("validated")
  public static class Validated {
    @GET
    public void get(@QueryParam("size") @Min(1) int size) {}
  }

  /** A bean where there is CDI, and found by the scan elsewhere. */
  @ApplicationScoped
  @Provider
  public static class Listener implements ErrorListener {
    @Override
    public void onError(ErrorDetail error) {
      System.getLogger("shop").log(System.Logger.Level.WARNING, "heard " + error.errorId());
    }
  }

  /** One instance stays for as long as the deployment's class loader does. */
  @Path("marker")
  public static class Marker {
    private static final Marker WITH_THE_CLASS = new Marker();

    @GET
    public String mark() {
      return WITH_THE_CLASS.toString();
    }

    @Override
    public String toString() {
      return "marked";
    }
  }

  /** Has no path, for a runtime that web.xml installs. */
  public static class Streams extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Downloads.class);
    }
  }
}
