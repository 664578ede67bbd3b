package dev.catchment.internal.setup;

import dev.catchment.internal.catalog.CatalogRegistration;
import dev.catchment.internal.client.ProblemReader;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.rest.EntryFilter;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.reflect.Types;
import jakarta.annotation.Priority;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Installs Catchment, once, whether the runtime finds it, the application registers it, or both.
 * Its priority puts it after the other features, so that it sees their mappers. Jersey ignores the
 * priority of a feature that it has found by itself.
 */
@Priority(Integer.MAX_VALUE)
public class CatchmentFeature implements Feature {
  private final Contributions contributions;

  public CatchmentFeature(Contributions contributions) {
    this.contributions = contributions;
  }

  /** The one in {@code META-INF/services}. A runtime takes each class only once. */
  @Priority(Integer.MAX_VALUE)
  public static final class Automatic extends CatchmentFeature {
    public Automatic() {
      super(Contributions.NONE);
    }
  }

  @Override
  public boolean configure(FeatureContext context) {
    Configuration configuration = context.getConfiguration();
    if (configuration.getRuntimeType() == RuntimeType.CLIENT) {
      if (!configuration.isRegistered(ProblemReader.class)) {
        context.register(new ProblemReader());
      }
      return true;
    }
    Optional<EntryFilter> installed =
        configuration.getInstances().stream()
            .filter(EntryFilter.class::isInstance)
            .map(EntryFilter.class::cast)
            .findFirst();
    if (this instanceof Automatic
        && (installed.isPresent() || configuration.isRegistered(CatchmentFeature.class))) {
      return true;
    }
    Wiring wiring;
    try {
      wiring = wiring(context);
    } catch (UnsupportedOperationException | LinkageError otherHost) {
      StartupLog.off(otherHost);
      return false;
    }
    EntryFilter entry = installed.orElseGet(() -> wiring.install(context));
    entry.setPipeline(wiring.pipeline());
    if (wiring.pipeline().settings().catalog().isPresent()) {
      CatalogRegistration.register(context, wiring.pipeline().runtime(), entry::pipeline);
    }
    wiring.announce(configuration);
    return true;
  }

  private Wiring wiring(FeatureContext context) {
    List<Map<String, ?>> properties =
        List.of(contributions.properties(), context.getConfiguration().getProperties());

    RestRuntime runtime = RestRuntime.of(context);
    RegisteredExtensions extensions = RegisteredExtensions.of(context, runtime);
    Optional<War> war =
        Types.isPresent("jakarta.servlet.ServletContext")
            ? War.of(context, runtime)
            : Optional.empty();
    return war.isPresent()
        ? war.get().wiringFor(properties, contributions, extensions, runtime)
        : Wiring.withoutWar(properties, contributions, extensions, runtime);
  }
}
