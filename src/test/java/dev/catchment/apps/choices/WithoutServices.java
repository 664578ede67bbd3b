package dev.catchment.apps.choices;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;

/** Turns off what a runtime finds in META-INF/services, and with it Catchment's feature. */
@ApplicationPath("api")
public class WithoutServices extends Application {
  @Override
  public Map<String, Object> getProperties() {
    return Map.of("jakarta.ws.rs.loadServices", false);
  }
}
