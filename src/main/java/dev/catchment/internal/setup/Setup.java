package dev.catchment.internal.setup;

import dev.catchment.ErrorHandler;
import dev.catchment.internal.core.filters.FilterChain;
import dev.catchment.internal.core.filters.RegisteredFilter;
import dev.catchment.internal.core.render.ProblemWriter;
import dev.catchment.internal.core.report.ErrorIds;
import dev.catchment.internal.core.report.FailureLog;
import dev.catchment.internal.core.report.FloodControl;
import dev.catchment.internal.core.report.Reporter;
import dev.catchment.internal.core.rules.Rules;
import dev.catchment.internal.core.settings.Pages.Page;
import dev.catchment.internal.core.settings.SettingSources;
import dev.catchment.internal.core.settings.Settings;
import dev.catchment.internal.core.settings.Suggestion;
import dev.catchment.internal.integration.cdi.CdiBeans;
import dev.catchment.internal.integration.telemetry.OpenTelemetryBridge;
import dev.catchment.internal.integration.telemetry.Telemetry;
import dev.catchment.internal.pipeline.ApplicationMappers;
import dev.catchment.internal.pipeline.Beans;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.vendor.ApplicationCode;
import dev.catchment.internal.vendor.Payara;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks everything up once, on the container's thread; a failure may arrive on any other. */
public final class Setup {
  private Setup() {}

  /** The class loader of the application that is starting. */
  public static ClassLoader loader() {
    return Objects.requireNonNullElse(
        Thread.currentThread().getContextClassLoader(), Setup.class.getClassLoader());
  }

  /** Throws {@link IllegalArgumentException} for a setting that cannot be right. */
  public static Pipeline pipeline(
      SettingSources sources, Contributions registered, ClassLoader loader) {
    return pipeline(sources, registered, Deployment.of(loader));
  }

  public static Pipeline pipeline(
      SettingSources sources, Contributions registered, Deployment deployment) {
    ClassLoader loader = deployment.loader();
    Beans beans =
        Types.isPresent("jakarta.enterprise.inject.spi.CDI") ? CdiBeans.discover() : Beans.NONE;
    SettingSources withChallenge =
        beans
            .basicRealm()
            .or(deployment::basicRealm)
            .map(realm -> sources.withDefault("catchment.challenge", basic(realm)))
            .orElse(sources);
    Settings settings = Settings.from(withChallenge, loader);
    Contributions discovered = beans.contributions();
    List<RegisteredFilter> filters = new ArrayList<>(discovered.filters());
    filters.addAll(UnscopedFilters.of(deployment, beans));
    Map<String, ErrorHandler> handlers = new HashMap<>(discovered.handlers());
    handlers.putAll(registered.handlers());
    FailureLog log =
        new FailureLog(
            Optional.of(new FloodControl(System::nanoTime)).filter(f -> settings.floodControl()));
    ApplicationCode applicationCode = new ApplicationCode(loader);
    Rules mapping = new Rules(settings, applicationCode, loader);
    Pipeline pipeline =
        new Pipeline(
            settings,
            new ApplicationMappers(applicationCode),
            new FilterChain(filters, registered.filters(), mapping::alsoKnownAs),
            mapping,
            new Reporter(
                log,
                settings.silent(),
                Stream.concat(discovered.listeners().stream(), registered.listeners().stream())
                    .toList(),
                beans.observers(),
                telemetry(beans, loader)),
            new ProblemWriter(log, settings.debug(), applicationCode),
            Map.copyOf(handlers),
            new Languages(loader),
            new ErrorIds(),
            beans,
            loader);
    announce(pipeline, deployment);
    return pipeline;
  }

  private static Telemetry telemetry(Beans beans, ClassLoader loader) {
    boolean disabled =
        SettingSources.foreign("otel.sdk.disabled", loader)
            .map(Boolean::parseBoolean)
            .orElseGet(Payara::startsIdleSpans);
    if (disabled || !Types.isPresent("io.opentelemetry.api.OpenTelemetry")) {
      return Telemetry.NONE;
    }
    try {
      return new OpenTelemetryBridge(beans::find);
    } catch (RuntimeException | LinkageError e) {
      Log.warning("Failures are not sent to OpenTelemetry: " + e);
      return Telemetry.NONE;
    }
  }

  /** A realm that is an expression, or that a header cannot hold, is not repeated. */
  private static String basic(String realm) {
    return "Basic realm=\"" + (realm.matches("[ -~&&[^\"\\\\{]]+") ? realm : "application") + "\"";
  }

  private static void announce(Pipeline pipeline, Deployment deployment) {
    Log.info("Catchment is on. Exception filters, in order: " + pipeline.chain().links());
    Settings settings = pipeline.settings();
    settings.warnings().forEach(deployment::warn);
    if (settings.debug()) {
      deployment.warn(
          "catchment.debug is on: clients see stack traces. Keep it out of production.");
    }
    for (Page page : settings.pages().all()) {
      if (page.isHandler() && !pipeline.handlers().containsKey(page.target())) {
        deployment.warn(
            page.key()
                + " names the handler '"
                + page.target()
                + "', but no ErrorHandler bean has that name."
                + Suggestion.of(page.target(), pipeline.handlers().keySet()));
      }
    }
  }
}
