package dev.catchment.hosts.dropwizard;

import dev.catchment.CatchmentInitializer;
import dev.catchment.hosts.shop.SoldOutFilter;
import io.dropwizard.core.server.AbstractServerFactory;
import io.dropwizard.core.setup.Environment;
import io.dropwizard.jersey.optional.EmptyOptionalExceptionMapper;

/** What the manual tells an application on Dropwizard to add. */
final class Recipe {
  private Recipe() {}

  static void apply(Main.Settings configuration, Environment environment) {
    ((AbstractServerFactory) configuration.getServerFactory())
        .setRegisterDefaultExceptionMappers(false);
    environment.jersey().register(new EmptyOptionalExceptionMapper());
    environment.getApplicationContext().addServletContainerInitializer(new CatchmentInitializer());

    environment.jersey().register(new SoldOutFilter());
    configuration.catchment.forEach(
        (key, value) -> environment.servlets().setInitParameter("catchment." + key, value));
  }
}
