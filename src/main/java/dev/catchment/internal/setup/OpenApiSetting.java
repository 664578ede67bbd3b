package dev.catchment.internal.setup;

import dev.catchment.internal.openapi.FilterSetting;
import dev.catchment.internal.support.reflect.Types;

/** The config source that names Catchment's OpenAPI filter, wherever that does no harm. */
public final class OpenApiSetting extends FilterSetting {
  public OpenApiSetting() {
    super(
        Types.isPresent("org.eclipse.microprofile.openapi.OASFilter")
            && !Types.isPresent(QuarkusNotice.MARK),
        missesOwnFilter());
  }

  /**
   * Payara calls a filter without the WAR's context class loader. From outside the WAR, Catchment's
   * then has no way to call the application's.
   */
  private static boolean missesOwnFilter() {
    return !String.valueOf(OpenApiSetting.class.getResource("OpenApiSetting.class"))
            .contains("/WEB-INF/")
        && Types.isPresent(Wiring.PAYARA);
  }
}
