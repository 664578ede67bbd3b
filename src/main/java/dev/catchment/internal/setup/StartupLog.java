package dev.catchment.internal.setup;

import dev.catchment.internal.config.MicroProfileConfig;
import dev.catchment.internal.config.Pages.Page;
import dev.catchment.internal.config.Settings;
import dev.catchment.internal.config.Suggestion;
import dev.catchment.internal.pipeline.Beans;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.render.JsonSerializers;
import dev.catchment.internal.rules.Violations;
import dev.catchment.internal.runtime.Dropwizard;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Log;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.ext.RuntimeDelegate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Says at the start whether Catchment is on and with what, and what will not work as it seems to.
 */
final class StartupLog {
  private StartupLog() {}

  /** An optional API, and what needs it. One that nothing needs is named only if it is found. */
  private record Api(String name, boolean found, String needing) {}

  static void on(
      Deployment deployment, RestRuntime runtime, Beans beans, List<RegisteredFilter> filters) {
    List<String> json = JsonSerializers.present();
    boolean spring = deployment.spring().isPresent();
    List<Api> apis =
        List.of(
            servlet(deployment),
            new Api("Spring Boot", spring, ""),
            new Api("CDI", beans != Beans.NONE, spring ? "observers" : "beans, observers"),
            new Api(
                json.isEmpty() ? "JSON library" : String.join(", ", json),
                !json.isEmpty(),
                "objects as members of a problem"),
            new Api("Bean Validation", Violations.isApiPresent(), "violations"),
            new Api("JPA", Types.isPresent("jakarta.persistence.EntityManager"), "its exceptions"),
            new Api(
                "MicroProfile Config",
                MicroProfileConfig.of(deployment.loader()).isPresent(),
                "custom config sources"),
            new Api(
                "MicroProfile OpenAPI",
                Types.isPresent("org.eclipse.microprofile.openapi.OASFilter"),
                "the schema"),
            new Api(
                "OpenTelemetry",
                Types.isPresent("io.opentelemetry.api.OpenTelemetry"),
                "spans, the counter"));
    Log.info(
        "Catchment is on. Found: "
            + runtime.name()
            + apis.stream()
                .filter(Api::found)
                .map(api -> ", " + api.name())
                .collect(Collectors.joining())
            + apis.stream()
                .filter(api -> !api.found() && !api.needing().isEmpty())
                .map(api -> ". No " + api.name() + ", so off: " + api.needing())
                .collect(Collectors.joining())
            + ". Exception filters, in order: "
            + filters);
  }

  private static Api servlet(Deployment deployment) {
    if (deployment.name().isEmpty()) {
      return new Api("Servlet", false, "context parameters, scanned filters, cutting a response");
    }
    String missing = "servlet filter (add CatchmentInitializer to the servlet context)";
    return deployment.hasServletFilter()
        ? new Api("Servlet", true, "")
        : new Api(missing, false, "forwarded pages, cutting a response");
  }

  static void checkDropwizard(Deployment deployment, Configuration application) {
    if (Dropwizard.hasOwnMappers(application)) {
      deployment.warn(
          "Dropwizard's exception mappers answer every exception in place of Catchment."
              + " To turn them off, follow the recipe in Catchment's manual, at docs/servers.md#dropwizard.");
    }
  }

  /** Warns in one line of the features whose private hooks no longer bind. */
  static void checkHooks(Deployment deployment) {
    List<ClassLoader> loaders =
        new ArrayList<>(List.of(deployment.loader(), deployment.containerLoader()));
    loaders.add(RuntimeDelegate.getInstance().getClass().getClassLoader());
    JsonSerializers.loaderOfJsonb().ifPresent(loaders::add);
    Map<String, String> broken = new PrivateHooks(loaders).broken();
    if (!broken.isEmpty()) {
      deployment.warn(
          "A library differs from the versions that Catchment knows, so this is off or incomplete: "
              + broken.entrySet().stream()
                  .map(feature -> feature.getKey() + " (it needs " + feature.getValue() + ")")
                  .collect(Collectors.joining("; ")));
    }
  }

  /** No warning: a runtime may start with its first request, and a WAR may want only the pages. */
  static void notRegistered(Deployment deployment) {
    Log.info(
        "In "
            + deployment.name()
            + ": Catchment has not seen a Jakarta REST application register it."
            + " Unless another line says that it is on, add Catchment.builder().build() to the application's getSingletons().");
  }

  static void off(Object reason) {
    Log.warning("Catchment cannot start on this host, so it is off and changes nothing: " + reason);
  }

  static void check(Deployment deployment, Settings settings, Beans beans, Set<String> handlers) {
    settings.warnings().forEach(deployment::warn);
    if (beans.isDisplaced()) {
      deployment.warn(
          "The server runs the CDI extension of another WAR's Catchment in place of this one's."
              + " So ErrorDetail cannot be injected here, and the annotations of a producer"
              + " do not count. Move the jar from the WARs to the EAR's lib.");
    }
    if (settings.debug()) {
      deployment.warn(
          "catchment.debug is on: clients see stack traces. Keep it out of production.");
    }
    for (Page page : settings.pages().all()) {
      Optional<String> fault =
          page.isHandler()
              ? missing(page.target(), handlers)
              : deployment.pageFault().apply(page.target());
      fault.ifPresent(text -> deployment.warn(page.key() + " " + text));
    }
  }

  private static Optional<String> missing(String handler, Set<String> handlers) {
    String fault = "names the handler '" + handler + "', but no ErrorHandler bean has that name.";
    return handlers.contains(handler)
        ? Optional.empty()
        : Optional.of(fault + Suggestion.of(handler, handlers));
  }
}
