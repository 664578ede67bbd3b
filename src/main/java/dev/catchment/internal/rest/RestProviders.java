package dev.catchment.internal.rest;

import dev.catchment.internal.input.JsonValueCheck;
import dev.catchment.internal.pipeline.ErrorHandling;
import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.CxfParameters;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.telemetry.Telemetry;
import jakarta.ws.rs.core.FeatureContext;
import java.util.List;

/** Registers Catchment's providers with an {@code Application}. */
public final class RestProviders {
  private RestProviders() {}

  public static void register(
      FeatureContext feature,
      ErrorHandling handling,
      Container container,
      Telemetry telemetry,
      List<JsonValueCheck> checks) {
    RestRuntime runtime = handling.runtime();
    ResourceIndex index = new ResourceIndex();
    EntryFilter entry = new EntryFilter(handling, runtime, container, index);
    feature.register(entry);
    if (telemetry != Telemetry.NONE) {
      feature.register(new SpanFilter(telemetry));
    }
    feature.register(
        new BodyReadInterceptor(handling.input().mappers(), handling.input().blame(), runtime));
    if (!checks.isEmpty()) {
      feature.register(new JsonReadInterceptor(checks));
    }
    Mappers.register(feature, runtime, handling.input().mappers(), entry);
    feature.register(new FailureFilter(entry, runtime));
    feature.register(new RenderFilter());
    feature.register(index);

    BodyWriteInterceptor watch = new BodyWriteInterceptor(runtime);
    HoldInterceptor hold =
        new HoldInterceptor(
            runtime, runtime instanceof Jersey jersey ? jersey.bufferSize(feature) : 0);
    if (runtime instanceof Resteasy resteasy) {
      feature.register(new ResteasyOutput.Watch(watch, resteasy));
      feature.register(new ResteasyOutput.Hold(hold));
      feature.register(new PatchMethods());
      ResteasyResourceWatch.register(feature);
    } else {
      feature.register(watch);
      feature.register(hold);
    }
    if (runtime instanceof Jersey jersey) {
      feature.register(new JerseyLogWatch(jersey, feature, entry));
    } else if (runtime instanceof Cxf) {
      feature.register(new CxfParameters());
    }
  }
}
