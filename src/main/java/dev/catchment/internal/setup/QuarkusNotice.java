package dev.catchment.internal.setup;

import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;

/**
 * Says that Catchment is off on Quarkus, which finds this by its scan and loads no other feature.
 */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public class QuarkusNotice implements Feature {
  static final String MARK = "io.quarkus.runtime.Quarkus";

  @Override
  public boolean configure(FeatureContext context) {
    if (Types.isPresent(MARK)) {
      StartupLog.off("Quarkus is not supported");
    }
    return false;
  }
}
