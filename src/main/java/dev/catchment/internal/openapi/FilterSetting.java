package dev.catchment.internal.openapi;

import dev.catchment.internal.support.reflect.Types;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * MicroProfile OpenAPI takes a single filter. This outranks every other source to name Catchment's,
 * which in turn calls the one that the application named.
 */
public abstract class FilterSetting implements ConfigSource {
  static final String KEY = "mp.openapi.filter";

  private final Map<String, String> properties;
  private final int ordinal;

  /**
   * One that is not {@code on} names no filter. One that {@code yields} lets any other source win.
   */
  protected FilterSetting(boolean on, boolean yields) {
    properties =
        on ? Map.of(KEY, FilterSetting.class.getPackageName() + ".ProblemsFilter") : Map.of();
    ordinal = yields ? 1 : 10_000;
  }

  /** The value that the key has without this source, with profiles and expressions applied. */
  static Optional<String> overridden(ClassLoader loader) {
    ConfigSource[] others =
        StreamSupport.stream(
                ConfigProvider.getConfig(loader).getConfigSources().spliterator(), false)
            .filter(source -> !Types.isA(source, Set.of(FilterSetting.class.getName())))
            .toArray(ConfigSource[]::new);
    // Not released: that would close the sources, which the application still uses.
    Config config =
        ConfigProviderResolver.instance()
            .getBuilder()
            .forClassLoader(loader)
            .withSources(others)
            .build();
    return config
        .getOptionalValue(KEY, String.class)
        .map(String::strip)
        .filter(name -> !name.isEmpty());
  }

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
    return ordinal;
  }
}
