package dev.catchment.internal.setup;

import dev.catchment.internal.openapi.FilterSetting;
import dev.catchment.internal.spi.Server;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.vendor.KnownVendors;

/** The config source that names Catchment's OpenAPI filter, wherever that does no harm. */
public final class OpenApiSetting extends FilterSetting {
  public OpenApiSetting() {
    super(
        Types.isPresent("org.eclipse.microprofile.openapi.OASFilter")
            && !Types.isPresent(QuarkusNotice.MARK),
        missesOwnFilter());
  }

  /** Whether Catchment's filter would have no way to call the application's. */
  private static boolean missesOwnFilter() {
    return !String.valueOf(OpenApiSetting.class.getResource("OpenApiSetting.class"))
            .contains("/WEB-INF/")
        && KnownVendors.all().stream()
            .anyMatch(
                vendor -> vendor instanceof Server server && server.filtersOpenApiOutsideWar());
  }
}
