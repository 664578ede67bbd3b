package dev.catchment.apps.variants;

import dev.catchment.Catchment;
import dev.catchment.apps.common.Throwing;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Application;
import java.util.Set;

/** Applications that turn the catalog on. */
public final class Catalogs {

  private Catalogs() {}

  @ApplicationPath("api")
  public static class ByBuilder extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Throwing.class);
    }

    @Override
    @SuppressWarnings("deprecation")
    public Set<Object> getSingletons() {
      return Set.of(Catchment.builder().property("catchment.catalog", "docs/errors/").build());
    }
  }

  /** A class with nothing but a locator, of which no dynamic feature hears. */
  @Path("/")
  public static class Shelves {
    @Path("{name}")
    public Shelf shelf() {
      return new Shelf();
    }
  }

  public static class Shelf {
    @GET
    @Produces("text/plain")
    public String get(@PathParam("name") String name) {
      return "shelf " + name;
    }
  }
}
