package dev.catchment.internal.setup;

import dev.catchment.ErrorHandler;
import dev.catchment.ErrorListener;
import dev.catchment.internal.body.BodyMembers;
import dev.catchment.internal.cdi.CdiBeans;
import dev.catchment.internal.client.UpstreamRule;
import dev.catchment.internal.config.MicroProfileConfig;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.config.SettingsReader;
import dev.catchment.internal.database.DatabaseRule;
import dev.catchment.internal.declared.DeclaredErrors;
import dev.catchment.internal.failure.ErrorIds;
import dev.catchment.internal.input.BadParameterRule;
import dev.catchment.internal.input.BadUriRule;
import dev.catchment.internal.input.Conversions;
import dev.catchment.internal.input.InputBlame;
import dev.catchment.internal.input.InputFailures;
import dev.catchment.internal.input.ListParameters;
import dev.catchment.internal.input.MissingBodyRule;
import dev.catchment.internal.input.UnreadableInputRule;
import dev.catchment.internal.input.UploadRule;
import dev.catchment.internal.input.ValueChecks;
import dev.catchment.internal.input.Yasson;
import dev.catchment.internal.log.FailureLog;
import dev.catchment.internal.log.FloodControl;
import dev.catchment.internal.pipeline.ApplicationScope;
import dev.catchment.internal.pipeline.Beans;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.DeclaredContent;
import dev.catchment.internal.pipeline.FilterChain;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.pipeline.Renderer;
import dev.catchment.internal.pipeline.Reporter;
import dev.catchment.internal.redaction.QuotedInput;
import dev.catchment.internal.redaction.Traces;
import dev.catchment.internal.render.CodeTexts;
import dev.catchment.internal.render.PlainValues;
import dev.catchment.internal.render.ProblemWriter;
import dev.catchment.internal.rest.EntryFilter;
import dev.catchment.internal.rest.RestProviders;
import dev.catchment.internal.rules.AccessDeniedRule;
import dev.catchment.internal.rules.HttpErrorRule;
import dev.catchment.internal.rules.OverloadRule;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Rules;
import dev.catchment.internal.rules.Violations;
import dev.catchment.internal.rules.WebApplicationRule;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.runtime.ApplicationMappers;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.telemetry.OpenTelemetryBridge;
import dev.catchment.internal.telemetry.Telemetry;
import dev.catchment.internal.validation.ValidationRule;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import java.util.ArrayList;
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
  /** A class that Payara has, and GlassFish has not. */
  static final String PAYARA = "fish.payara.opentracing.OpenTelemetryService";

  private final Deployment deployment;
  private final RestRuntime runtime;
  private final Yasson yasson = new Yasson();
  private final Settings settings;
  private final ApplicationCode applicationCode;
  private final InputBlame blame;
  private final Beans beans;
  private final ScannedExtensions scanned;
  private final Pipeline pipeline;

  /** Throws {@link IllegalArgumentException} for a setting that cannot be right. */
  Wiring(
      Map<String, String> entries,
      Contributions ofBuilder,
      RegisteredExtensions registered,
      Deployment deployment,
      RestRuntime runtime) {
    ClassLoader loader = deployment.loader();
    this.deployment = deployment;
    this.runtime = runtime;
    applicationCode = new ApplicationCode(loader);
    Wrappers wrappers =
        new Wrappers(runtime instanceof Resteasy ? deployment.wrappers() : List.of());
    blame = new InputBlame(applicationCode, wrappers);

    QuotedInput quoted = new QuotedInput(blame, applicationCode, runtime);
    BiConsumer<String, Throwable> warnings = (what, thrown) -> Traces.warn(what, thrown, quoted);
    beans =
        Types.isPresent("jakarta.enterprise.inject.spi.CDI")
            ? CdiBeans.discover(warnings)
            : Beans.NONE;

    settings = Settings.from(entries, beans.basicRealm().or(deployment::basicRealm), loader);

    scanned = ScannedExtensions.of(deployment, beans, wrappers);
    Contributions found =
        beans
            .contributions()
            .plus(deployment.spring().orElse(Contributions.NONE).without(ofBuilder))
            .plus(registered.without(type -> runs(type) || ofBuilder.has(type)).contributions());
    List<RegisteredFilter> beanFilters = new ArrayList<>(found.filters());
    beanFilters.addAll(scanned.filters());
    Supplier<List<ErrorListener>> listeners = listeners(found, scanned, ofBuilder);
    Map<String, ErrorHandler> handlers = found.plus(ofBuilder).handlers();

    FailureLog log =
        new FailureLog(
            Optional.of(new FloodControl(System::nanoTime)).filter(f -> settings.floodControl()),
            settings.logLevels());
    ApplicationScope scope = new ApplicationScope(loader, beans);
    Languages languages = new Languages(loader, deployment.rootFiles(), deployment::warn);
    DeclaredErrors declared =
        new DeclaredErrors(ProblemCode.allCodes(), deployment.scanned(), deployment::warn);
    Rules rules = new Rules(rules(languages, declared), settings.statuses());
    PlainValues values = new PlainValues();
    ProblemWriter writer = new ProblemWriter(values, log, settings.debug(), applicationCode);
    ApplicationMappers mappers = new ApplicationMappers(applicationCode);
    pipeline =
        new Pipeline(
            runtime,
            settings,
            scope,
            wrappers,
            mappers,
            new InputFailures(blame, new ListParameters(), mappers, rules, runtime),
            new FilterChain(beanFilters, ofBuilder.filters(), blame, runtime, log),
            rules,
            new DeclaredContent(declared, values, new CodeTexts(values, deployment::warn), log),
            new Reporter(
                new ErrorIds(),
                log,
                settings,
                listeners,
                beans.observers(),
                telemetry(),
                languages,
                quoted),
            new Renderer(settings, handlers, writer, scope, log));
    StartupLog.check(deployment, settings, beans, handlers.keySet());
  }

  /**
   * For the application that is starting on this thread, with these settings as the last resort.
   */
  public static Wiring withoutWar(
      List<Map<String, ?>> properties,
      Contributions ofBuilder,
      RegisteredExtensions registered,
      RestRuntime runtime) {
    Deployment deployment = Deployment.current();
    return new Wiring(
        SettingsReader.read(deployment.loader(), properties),
        ofBuilder,
        registered,
        deployment,
        runtime);
  }

  /** Whether a filter or a listener of this class runs without being registered. */
  boolean runs(Class<?> type) {
    return beans.decidesOn(type)
        || scanned.classes().contains(type)
        || deployment.spring().filter(spring -> spring.has(type)).isPresent();
  }

  /** A scanned listener may stop running later, so the list is fixed only where there is none. */
  private static Supplier<List<ErrorListener>> listeners(
      Contributions beans, ScannedExtensions scanned, Contributions ofBuilder) {
    Supplier<List<ErrorListener>> current =
        () ->
            Stream.of(beans.listeners(), scanned.listeners().get(), ofBuilder.listeners())
                .flatMap(List::stream)
                .toList();
    List<ErrorListener> atStart = current.get();
    return scanned.listeners().get().isEmpty() ? () -> atStart : current;
  }

  /** The rules in their order. */
  private List<Rule> rules(Languages languages, DeclaredErrors declared) {
    BodyMembers.Memory bodyMembers = new BodyMembers.Memory(yasson);
    List<Rule> rules = new ArrayList<>();
    rules.add(UpstreamRule::ofMarked);
    rules.add(new HttpErrorRule(declared));
    // These take the WebApplicationExceptions that do not mean what they say.
    rules.add(new UpstreamRule());
    rules.add(
        new BadParameterRule(
            settings.badParameterStatus(),
            new Conversions(blame, deployment.loader()),
            blame,
            runtime));
    rules.add(new UploadRule());
    rules.add(new UnreadableInputRule(blame));
    rules.add(new AccessDeniedRule(applicationCode));
    rules.add(new WebApplicationRule(applicationCode, runtime));
    rules.add(new BadUriRule());
    rules.add(new MissingBodyRule(runtime));
    if (Violations.isApiPresent()) {
      rules.add(
          new ValidationRule(
              applicationCode,
              bodyMembers,
              deployment.loader(),
              languages,
              settings.validationStatus()));
    }
    rules.add(new OverloadRule());
    rules.add(new DatabaseRule(settings, applicationCode, bodyMembers, deployment.loader()));
    rules.add(UpstreamRule::ofHttpClient);
    return rules;
  }

  EntryFilter install(FeatureContext feature) {
    return RestProviders.register(
        feature, pipeline, deployment.container(), new ValueChecks(yasson));
  }

  /** Says that Catchment is on, once an application has taken this wiring. */
  void announce(Configuration application) {
    StartupLog.on(deployment, runtime, beans, pipeline.filters().filters());
    StartupLog.checkHooks(deployment);
    StartupLog.checkDropwizard(deployment, application);
  }

  public Pipeline pipeline() {
    return pipeline;
  }

  private Telemetry telemetry() {
    // While its telemetry is off, Payara starts spans whose ids lead nowhere.
    boolean disabled =
        MicroProfileConfig.of(deployment.loader())
            .flatMap(config -> config.value("otel.sdk.disabled"))
            .map(Boolean::parseBoolean)
            .orElseGet(() -> Types.isPresent(PAYARA));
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
