package dev.catchment.apps.twin.setups;

import dev.catchment.apps.twin.Input;
import dev.catchment.apps.twin.Shipments;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The twins' resources that take input, once for each way in which a team may have set them up. */
public final class Setups {
  /** A WAR with this file reads JSON with Jackson. */
  public static final String JACKSON = "reads-with-jackson";

  /** The header in which a mapper names the class that it was given. */
  public static final String MAPPED = "X-Mapped";

  private Setups() {}

  private static Set<Class<?>> resourcesWith(Class<?>... providers) {
    Set<Class<?>> classes = new HashSet<>(List.of(providers));
    classes.addAll(List.of(Input.class, Input.OwnReader.class, Shipments.class));
    try {
      classes.add(Class.forName("dev.catchment.apps.variants.BundledJackson"));
    } catch (ClassNotFoundException notBundled) {
      // The runtime has its own reader.
    }
    return classes;
  }

  @ApplicationPath("plain")
  public static class Plain extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return resourcesWith();
    }

    @Override
    public Map<String, Object> getProperties() {
      return Setups.class.getResource("/" + JACKSON) == null
          ? Map.of()
          : Map.of("jersey.config.jsonFeature", "JacksonFeature");
    }
  }

  @ApplicationPath("catch-all")
  public static class Caught extends Plain {
    @Override
    public Set<Class<?>> getClasses() {
      return resourcesWith(CatchAll.class);
    }
  }

  @ApplicationPath("web")
  public static class WithWebMapper extends Plain {
    @Override
    public Set<Class<?>> getClasses() {
      return resourcesWith(WebMapper.class);
    }
  }

  @ApplicationPath("gson")
  public static class WithGson extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Shipments.class, GsonReader.class);
    }
  }

  public static class WebMapper implements ExceptionMapper<WebApplicationException> {
    @Override
    public Response toResponse(WebApplicationException exception) {
      return caught(exception.getResponse().getStatus(), exception);
    }
  }

  public static class CatchAll implements ExceptionMapper<Exception> {
    @Override
    public Response toResponse(Exception exception) {
      return caught(500, exception);
    }
  }

  private static Response caught(int status, Exception exception) {
    return Response.status(status)
        .header(MAPPED, exception.getClass().getName())
        .type("text/plain")
        .entity("caught")
        .build();
  }
}
