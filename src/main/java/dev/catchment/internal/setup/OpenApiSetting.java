package dev.catchment.internal.setup;

import dev.catchment.internal.openapi.FilterSetting;
import dev.catchment.internal.support.reflect.Types;

/**
 * The config source that names Catchment's OpenAPI filter, wherever that does no harm. It also logs
 * that Catchment is off on Quarkus, because it is the only class of the jar that Quarkus always
 * loads.
 */
public final class OpenApiSetting extends FilterSetting {
  private static final boolean IN_QUARKUS = Types.isPresent("io.quarkus.runtime.Quarkus");

  public OpenApiSetting() {
    super(
        Types.isPresent("org.eclipse.microprofile.openapi.OASFilter") && !IN_QUARKUS,
        missesOwnFilter());
    if (IN_QUARKUS) {
      StartupLog.off("Quarkus is not supported");
    }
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
