package dev.catchment.internal.openapi;

import dev.catchment.internal.reflect.Types;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * MicroProfile OpenAPI takes a single filter. This outranks every other source to name Catchment's,
 * which in turn calls the one that the application named.
 */
public final class FilterSetting implements ConfigSource {
  static final String KEY = "mp.openapi.filter";

  private final Map<String, String> properties =
      Types.isPresent("org.eclipse.microprofile.openapi.OASFilter")
          ? Map.of(KEY, FilterSetting.class.getPackageName() + ".ProblemsFilter")
          : Map.of();

  @Override
  public Set<String> getPropertyNames() {
    return properties.keySet();
  }

  @Override
  public @Nullable String getValue(String name) {
    return properties.get(name);
  }

  @Override
  public String getName() {
    return "Catchment";
  }

  @Override
  public int getOrdinal() {
    return 10_000;
  }
}
