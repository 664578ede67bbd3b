package dev.catchment.internal.setup;

import jakarta.annotation.Priority;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import org.glassfish.jersey.internal.spi.AutoDiscoverable;
import org.glassfish.jersey.internal.util.PropertiesHelper;

/**
 * Jersey runs a feature from {@code META-INF/services} before the application's, whatever its
 * priority. This registers Catchment's a moment earlier, so that its own priority counts.
 */
@Priority(AutoDiscoverable.DEFAULT_PRIORITY)
public final class JerseyOrder implements AutoDiscoverable {
  @Override
  public void configure(FeatureContext context) {
    Configuration configuration = context.getConfiguration();
    if (configuration.getRuntimeType() == RuntimeType.SERVER
        && PropertiesHelper.isJaxRsServiceLoadingEnabled(configuration.getProperties())
        && !configuration.isRegistered(CatchmentFeature.Automatic.class)) {
      context.register(CatchmentFeature.Automatic.class);
    }
  }
}
