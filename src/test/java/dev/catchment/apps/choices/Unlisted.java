package dev.catchment.apps.choices;

import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** A config source like a vault, which cannot list its keys. */
public class Unlisted implements ConfigSource {
  @Override
  public Set<String> getPropertyNames() {
    return null;
  }

  @Override
  public Map<String, String> getProperties() {
    return Map.of();
  }

  @Override
  public String getValue(String name) {
    return null;
  }

  @Override
  public String getName() {
    return "vault";
  }
}
