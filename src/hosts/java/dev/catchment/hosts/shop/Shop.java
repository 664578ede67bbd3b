package dev.catchment.hosts.shop;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The application that every host runs. It also starts without the jar. */
@ApplicationPath("api")
public class Shop extends Application {
  @Override
  public Set<Class<?>> getClasses() {
    Set<Class<?>> classes = new HashSet<>(List.of(Orders.class, Failures.class, Trips.class));
    try {
      classes.add(Class.forName("tools.jackson.jakarta.rs.json.JacksonJsonProvider"));
    } catch (ClassNotFoundException otherReader) {
      // The runtimes find the other JSON libraries by themselves.
    }
    return classes;
  }
}
