package dev.catchment.internal.setup;

import dev.catchment.ErrorHandler;
import dev.catchment.ErrorListener;
import dev.catchment.internal.cdi.CdiBeans;
import dev.catchment.internal.config.MicroProfileConfig;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.config.SettingsReader;
import dev.catchment.internal.database.DatabaseFailures;
import dev.catchment.internal.database.DatabaseRule;
import dev.catchment.internal.database.Jpa;
import dev.catchment.internal.failure.ErrorIds;
import dev.catchment.internal.input.BadParameterRule;
import dev.catchment.internal.input.BadUriRule;
import dev.catchment.internal.input.Conversions;
import dev.catchment.internal.input.DoubtRule;
import dev.catchment.internal.input.InputBlame;
import dev.catchment.internal.input.InputFailures;
import dev.catchment.internal.input.JakartaJson;
import dev.catchment.internal.input.ListParameters;
import dev.catchment.internal.input.MissingBodyRule;
import dev.catchment.internal.input.UnreadableInputRule;
import dev.catchment.internal.input.UploadRule;
import dev.catchment.internal.log.FailureLog;
import dev.catchment.internal.log.FloodControl;
import dev.catchment.internal.pipeline.Aliases;
import dev.catchment.internal.pipeline.ApplicationScope;
import dev.catchment.internal.pipeline.Beans;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.ErrorHandling;
import dev.catchment.internal.pipeline.FilterChain;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.pipeline.Renderer;
import dev.catchment.internal.pipeline.Reporter;
import dev.catchment.internal.pipeline.SecurityExceptions;
import dev.catchment.internal.pipeline.Unwrapper;
import dev.catchment.internal.redaction.QuotedInput;
import dev.catchment.internal.redaction.Traces;
import dev.catchment.internal.render.ProblemWriter;
import dev.catchment.internal.rest.BodyReadInterceptor;
import dev.catchment.internal.rest.BodyWriteInterceptor;
import dev.catchment.internal.rest.EntryFilter;
import dev.catchment.internal.rest.FailureFilter;
import dev.catchment.internal.rest.HoldInterceptor;
import dev.catchment.internal.rest.JsonReadInterceptor;
import dev.catchment.internal.rest.Mappers;
import dev.catchment.internal.rest.RenderFilter;
import dev.catchment.internal.rest.SpanFilter;
import dev.catchment.internal.rules.AccessDeniedRule;
import dev.catchment.internal.rules.HttpErrorRule;
import dev.catchment.internal.rules.OverloadRule;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Rules;
import dev.catchment.internal.rules.UpstreamRule;
import dev.catchment.internal.rules.WebApplicationRule;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.spi.ApplicationCode;
import dev.catchment.internal.spi.JsonLibrary;
import dev.catchment.internal.spi.JsonValueCheck;
import dev.catchment.internal.spi.RuntimeHooks;
import dev.catchment.internal.spi.Server;
import dev.catchment.internal.spi.Telemetry;
import dev.catchment.internal.spi.Vendors;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.telemetry.OpenTelemetryBridge;
import dev.catchment.internal.validation.BeanValidation;
import dev.catchment.internal.validation.ValidationRule;
import dev.catchment.internal.vendor.KnownVendors;
import jakarta.ws.rs.core.FeatureContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The one place that hands each class what it uses. It looks everything up at the start, on the
 * container's thread; a failure may arrive on any other.
 */
public final class Wiring {
  private final Deployment deployment;
  private final Vendors vendors;
  private final Settings settings;
  private final ApplicationCode applicationCode;
  private final ApplicationMappers mappers;
  private final InputBlame blame;
  private final Beans beans;
  private final FilterChain filters;
  private final Telemetry telemetry;
  private final ErrorHandling handling;

  /** Throws {@link IllegalArgumentException} for a setting that cannot be right. */
  Wiring(Map<String, String> entries, Contributions registered, Deployment deployment) {
    ClassLoader loader = deployment.loader();
    this.deployment = deployment;
    vendors = deployment.vendors();
    applicationCode = new ApplicationCode(loader, vendors);
    mappers = new ApplicationMappers(applicationCode);
    Wrappers wrappers = new Wrappers(vendors, deployment.wrappers());
    blame = new InputBlame(applicationCode, wrappers, vendors);
    DatabaseFailures databases = new DatabaseFailures(vendors);
    QuotedInput quoted = new QuotedInput(blame, databases, applicationCode, vendors);
    BiConsumer<String, Throwable> warnings = (what, thrown) -> Traces.warn(what, thrown, quoted);
    beans =
        Types.isPresent("jakarta.enterprise.inject.spi.CDI")
            ? CdiBeans.discover(warnings)
            : Beans.NONE;

    settings = Settings.from(entries, beans.basicRealm().or(deployment::basicRealm), loader);
    telemetry = telemetry(beans);

    Contributions found = beans.contributions();
    List<RegisteredFilter> beanFilters = new ArrayList<>(found.filters());
    Unscoped unscoped = Unscoped.of(deployment, beans, wrappers);
    beanFilters.addAll(unscoped.filters());
    Supplier<List<ErrorListener>> listeners =
        () -> {
          List<ErrorListener> all = new ArrayList<>(found.listeners());
          all.addAll(unscoped.listeners().get());
          all.addAll(registered.listeners());
          return all;
        };
    Map<String, ErrorHandler> handlers = new HashMap<>(found.handlers());
    handlers.putAll(registered.handlers());

    FailureLog log =
        new FailureLog(
            Optional.of(new FloodControl(System::nanoTime)).filter(f -> settings.floodControl()),
            settings.logLevels(),
            vendors);
    ApplicationScope scope = new ApplicationScope(loader, beans::enter, log);

    Languages languages = new Languages(loader, deployment.rootFiles(), deployment::warn);
    Rules rules = new Rules(rules(databases, languages), settings.statuses(), vendors);
    InputFailures input =
        new InputFailures(
            blame,
            new ListParameters(),
            vendors,
            (thrown, request) ->
                mappers.haveSpecific(request, thrown.getClass()) || rules.knows(thrown, request));
    filters =
        new FilterChain(
            beanFilters,
            registered.filters(),
            wrappers,
            new Aliases(blame, databases, vendors)::of);
    Reporter reporter =
        new Reporter(
            new ErrorIds(),
            log,
            settings,
            listeners,
            beans.observers(),
            telemetry,
            languages,
            quoted);
    ProblemWriter writer = new ProblemWriter(log, settings.debug(), applicationCode, vendors);
    Renderer renderer = new Renderer(settings, Map.copyOf(handlers), writer, scope);
    Unwrapper unwrapper = new Unwrapper(wrappers, input, mappers, warnings);
    Pipeline pipeline =
        new Pipeline(unwrapper, filters, rules, reporter, renderer, settings.escape());
    handling =
        new ErrorHandling(
            pipeline,
            scope,
            reporter,
            wrappers,
            input,
            new SecurityExceptions(wrappers, mappers, filters, settings.statuses(), vendors),
            settings.pages(),
            writer);
    StartupLog.check(deployment, settings, beans, handlers.keySet());
  }

  /**
   * For the application that is starting on this thread, with these settings as the last resort.
   */
  public static Wiring withoutWar(
      List<Map<String, ?>> properties, Contributions registered, Vendors vendors) {
    Deployment deployment = Deployment.current(vendors);
    return new Wiring(SettingsReader.read(deployment.loader(), properties), registered, deployment);
  }

  public static Vendors vendors() {
    return new Vendors(
        Stream.concat(
                Stream.of(new JakartaJson(), new Jpa(), new BeanValidation()),
                KnownVendors.all().stream())
            .toList());
  }

  /** Without the catalog, which asking a runtime does not need. */
  static Stream<RuntimeHooks> runtimes() {
    return KnownVendors.all().stream()
        .filter(RuntimeHooks.class::isInstance)
        .map(RuntimeHooks.class::cast);
  }

  static RuntimeHooks runtimeOf(FeatureContext feature) {
    return runtimes()
        .filter(runtime -> runtime.runs(feature))
        .findFirst()
        .orElse(RuntimeHooks.NONE);
  }

  /** The rules in their order. */
  private List<Rule> rules(DatabaseFailures databases, Languages languages) {
    List<Rule> rules = new ArrayList<>();
    rules.add(new HttpErrorRule());
    // These take the WebApplicationExceptions that do not mean what they say.
    rules.add(new UpstreamRule(vendors));
    rules.add(
        new DoubtRule(
            new BadParameterRule(
                settings.badParameterStatus(),
                new Conversions(blame, deployment.loader()),
                vendors),
            blame));
    rules.add(new UploadRule(vendors));
    rules.add(new DoubtRule(new UnreadableInputRule(vendors), blame));
    rules.add(new AccessDeniedRule(applicationCode, vendors));
    rules.add(new WebApplicationRule(applicationCode, vendors));
    rules.add(new BadUriRule());
    rules.add(new MissingBodyRule(vendors));
    if (BeanValidation.isPresent()) {
      rules.add(
          new ValidationRule(
              applicationCode,
              vendors,
              deployment.loader(),
              languages,
              settings.validationStatus()));
    }
    rules.add(new OverloadRule(vendors));
    rules.add(new DatabaseRule(databases, settings, applicationCode, vendors));
    rules.add(UpstreamRule::ofHttpClient);
    return rules;
  }

  /** Registers the providers of the REST adapter. */
  void install(FeatureContext context) {
    RuntimeHooks runtime = runtimeOf(context);
    EntryFilter entry = new EntryFilter(handling, runtime);
    context.register(entry);
    if (telemetry != Telemetry.NONE) {
      context.register(new SpanFilter(telemetry));
    }
    context.register(new BodyReadInterceptor(mappers, blame, vendors, runtime));
    List<JsonValueCheck> checks =
        vendors.all(JsonLibrary.class).flatMap(library -> library.valueCheck().stream()).toList();
    if (!checks.isEmpty()) {
      context.register(new JsonReadInterceptor(checks));
    }
    context.register(
        runtime.watching(new BodyWriteInterceptor(runtime), BodyWriteInterceptor::failed));
    HoldInterceptor hold = new HoldInterceptor(runtime, runtime.bufferSize(context));
    context.register(runtime.holding(hold, hold::limit));
    Mappers.register(context, runtime, mappers, vendors, entry);
    context.register(new FailureFilter(entry::exchangeOf, runtime));
    context.register(new RenderFilter());
    entry.watch(context);
  }

  /** Says that Catchment is on, once an application has taken this wiring. */
  void announce(FeatureContext context) {
    StartupLog.on(deployment, runtimeOf(context), beans, filters.filters());
  }

  public ErrorHandling handling() {
    return handling;
  }

  private Telemetry telemetry(Beans beans) {
    boolean disabled =
        MicroProfileConfig.of(deployment.loader())
            .flatMap(config -> config.value("otel.sdk.disabled"))
            .map(Boolean::parseBoolean)
            .orElseGet(() -> vendors.any(Server.class, Server::startsIdleSpans));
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
}
