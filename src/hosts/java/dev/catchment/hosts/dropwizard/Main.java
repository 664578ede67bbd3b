package dev.catchment.hosts.dropwizard;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.catchment.hosts.shop.Shop;
import io.dropwizard.core.Application;
import io.dropwizard.core.Configuration;
import io.dropwizard.core.setup.Environment;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Map;
import java.util.Optional;

public class Main extends Application<Main.Settings> {
  public static class Settings extends Configuration {
    public Map<String, String> catchment = Map.of();
  }

  /** Dropwizard answers an empty result with a 404. */
  @Path("nothing")
  public static class Nothing {
    @GET
    public Optional<String> get() {
      return Optional.empty();
    }
  }

  /** A library converts the parameter, and has an exception of its own for a bad value. */
  @Path("colours")
  public static class Colours {
    public record Colour(String hex) {
      public static Colour valueOf(String text) {
        return new Colour(Iterables.getLast(Splitter.on('#').omitEmptyStrings().split(text)));
      }
    }

    @GET
    public String get(@QueryParam("colour") Colour colour) {
      return colour.hex();
    }
  }

  public static void main(String[] arguments) throws Exception {
    new Main().run(arguments);
  }

  @Override
  public void run(Settings settings, Environment environment) {
    new Shop().getClasses().forEach(environment.jersey()::register);
    environment.jersey().register(Nothing.class);
    environment.jersey().register(Colours.class);
    if (Boolean.getBoolean("recipe")) {
      Recipe.apply(settings, environment);
    }
  }
}
