package dev.catchment.apps.variants;

import dev.catchment.Catchment;
import dev.catchment.ErrorDetail;
import dev.catchment.ErrorListener;
import dev.catchment.Problem;
import dev.catchment.apps.common.Throwing;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The ways in which an application without CDI takes part. */
public final class Registrations {
  private Registrations() {}

  @Provider
  public static class Heard implements ErrorListener {
    @Override
    public void onError(ErrorDetail error) {
      note("provider", error);
    }
  }

  public static class Unmarked implements ErrorListener {
    @Override
    public void onError(ErrorDetail error) {
      note("unmarked", error);
    }
  }

  private static void note(String who, ErrorDetail error) {
    System.getLogger("shop").log(System.Logger.Level.WARNING, who + " heard " + error.errorId());
  }

  @ApplicationPath("api")
  public static class Shop extends Application {
    @Override
    public Set<Class<?>> getClasses() {
      return Set.of(Throwing.class);
    }

    @Override
    @SuppressWarnings("deprecation") // the one way to register an instance
    public Set<Object> getSingletons() {
      return Set.of(Catchment.builder().build());
    }
  }

  @ApplicationPath("api")
  public static class Built extends Variants.Plain {
    @Override
    @SuppressWarnings("deprecation")
    public Set<Object> getSingletons() {
      return Set.of(
          Catchment.builder()
              .listener(error -> note("builder", error))
              .handler(
                  "409",
                  error ->
                      error
                          .problem()
                          .with(
                              "sale", new Sale(LocalDate.of(2026, 1, 2), 150, TimeUnit.DAYS, null))
                          .toResponse())
              .build());
    }
  }

  @ApplicationPath("own")
  public static class Listening extends Variants.Plain {
    @Override
    @SuppressWarnings("deprecation")
    public Set<Object> getSingletons() {
      return Set.of(Catchment.builder().listener(new Heard()).build());
    }
  }

  public record Sale(LocalDate until, long price, TimeUnit unit, String note) {}

  /**
   * Shows the feature a context of a class that no runtime has, and so passes for an unknown one.
   */
  @ApplicationPath("api")
  public static class Disguised extends Variants.Plain {
    @Override
    @SuppressWarnings("deprecation")
    public Set<Object> getSingletons() {
      return Set.of(new Disguise());
    }
  }

  public static class Disguise implements Feature {
    @Override
    public boolean configure(FeatureContext context) {
      Object unknown =
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {FeatureContext.class},
              (proxy, method, arguments) -> method.invoke(context, arguments));
      return Catchment.builder()
          .filter(AssertionError.class, source -> Problem.of(410).toResponse())
          .build()
          .configure((FeatureContext) unknown);
    }
  }
}
