package dev.catchment.internal.catalog;

import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.support.text.Log;
import jakarta.ws.rs.core.FeatureContext;
import java.util.function.Supplier;

/**
 * Registers the catalog through the runtime's own API, because Jakarta REST cannot add a resource
 * at a path from a setting.
 */
public final class CatalogRegistration {

  private CatalogRegistration() {}

  /** The pipeline is asked for later, because a builder's feature may still replace it. */
  public static void register(
      FeatureContext feature, RestRuntime runtime, Supplier<Pipeline> pipeline) {
    try {
      if (runtime instanceof Jersey) {
        registerOnce(feature, new JerseyCatalog(pipeline));
      } else if (runtime instanceof Resteasy) {
        registerOnce(feature, new ResteasyCatalog(pipeline));
      } else {
        warnOff("it is " + runtime.name());
      }
    } catch (LinkageError otherVersion) {
      warnOff(otherVersion);
    }
  }

  private static void registerOnce(FeatureContext feature, Object provider) {
    if (!feature.getConfiguration().isRegistered(provider.getClass())) {
      feature.register(provider);
    }
  }

  static void warnOff(Object reason) {
    Log.warning(
        "catchment.catalog is off, because Catchment cannot add a resource to this runtime: "
            + reason);
  }
}
