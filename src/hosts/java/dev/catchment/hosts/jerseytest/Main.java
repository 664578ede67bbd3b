package dev.catchment.hosts.jerseytest;

import dev.catchment.hosts.shop.Shop;
import dev.catchment.hosts.shop.SoldOutFilter;
import java.net.URI;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.test.JerseyTest;

/** Keeps the container of a {@link JerseyTest} running on loopback. */
public final class Main extends JerseyTest {
  @Override
  protected ResourceConfig configure() {
    ResourceConfig application = new ResourceConfig(new Shop().getClasses());
    if (Boolean.getBoolean("with")) {
      application.register(new SoldOutFilter());
    }
    return application.property("catchment.status.java.lang.UnsupportedOperationException", 501);
  }

  @Override
  protected URI getBaseUri() {
    return URI.create("http://127.0.0.1:" + Integer.getInteger("port") + "/api/");
  }

  public static void main(String[] arguments) throws Exception {
    new Main().setUp();
    Thread.currentThread().join();
  }
}
