package dev.catchment.apps.variants;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;

/** Chooses Jackson on Payara. WildFly is told in web.xml. */
@ApplicationPath("api")
public class JacksonChoice extends Application {
  @Override
  public Map<String, Object> getProperties() {
    return Map.of("jersey.config.jsonFeature", "JacksonFeature");
  }
}
