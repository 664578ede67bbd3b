package dev.catchment.hosts.dropwizard;

import dev.catchment.hosts.shop.Shop;
import io.dropwizard.core.Application;
import io.dropwizard.core.Configuration;
import io.dropwizard.core.setup.Environment;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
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

  public static void main(String[] arguments) throws Exception {
    new Main().run(arguments);
  }

  @Override
  public void run(Settings settings, Environment environment) {
    new Shop().getClasses().forEach(environment.jersey()::register);
    environment.jersey().register(Nothing.class);
    if (Boolean.getBoolean("recipe")) {
      Recipe.apply(settings, environment);
    }
  }
}
