package dev.catchment.internal.rest;

import dev.catchment.internal.input.ValueChecks;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.CxfParameters;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.telemetry.Telemetry;
import jakarta.ws.rs.core.FeatureContext;

/** Registers Catchment's providers with an {@code Application}. */
public final class RestProviders {
  private RestProviders() {}

  /** Returns the filter that holds the pipeline for all the providers. */
  public static EntryFilter register(
      FeatureContext feature, Pipeline pipeline, Container container, ValueChecks checks) {
    Telemetry telemetry = pipeline.reporter().telemetry();
    RestRuntime runtime = pipeline.runtime();
    ResourceIndex index = new ResourceIndex();
    EntryFilter entry = new EntryFilter(pipeline, container, index);
    feature.register(entry);
    if (telemetry != Telemetry.NONE) {
      feature.register(new SpanFilter(telemetry));
    }
    feature.register(new BodyReadInterceptor());
    if (!checks.isEmpty()) {
      feature.register(new BodyReadInterceptor.Innermost(checks));
    }
    Mappers.register(feature, runtime, pipeline.mappers(), entry);
    feature.register(new FailureFilter(entry, runtime));
    feature.register(new RenderFilter());
    feature.register(index);
    feature.register(new ThrowsCheck(entry));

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
    return entry;
  }
}
