package dev.catchment.internal.setup;

import dev.catchment.internal.config.SettingsReader;
import dev.catchment.internal.config.Suggestion;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.servlet.PageFiles;
import jakarta.servlet.ServletContext;
import jakarta.ws.rs.core.FeatureContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The WAR's own wiring, which every {@code Application} that adds nothing to it shares. */
final class War {
  private final ServletContext context;

  private volatile @Nullable Wiring wiring;
  private volatile boolean registered;
  private volatile Optional<Contributions> spring = Optional.empty();
  private @Nullable Deployment deployment;

  War(ServletContext context) {
    this.context = context;
  }

  /** The WAR in which a Jakarta REST application is starting, if it is in one. */
  static Optional<War> of(FeatureContext feature, RestRuntime runtime) {
    return runtime.context(feature, ServletContext.class).map(War::of);
  }

  static War of(ServletContext context) {
    return context.getAttribute(War.class.getName()) instanceof War war ? war : new War(context);
  }

  /** Takes Spring's beans and settings, before the first use. */
  void adoptSpring(Contributions contributions) {
    spring = Optional.of(contributions);
  }

  /**
   * Says so if no application has taken Catchment's feature by now. Under Spring Boot, Jersey takes
   * it when it starts, which may be at the first request.
   */
  void checkRegistration() {
    if (!registered && spring.isEmpty()) {
      StartupLog.notRegistered(deployment());
    }
  }

  Pipeline pipeline() {
    Wiring started = wiring;
    return (started == null ? start() : started).pipeline();
  }

  private synchronized Wiring start() {
    Wiring started = wiring;
    if (started == null) {
      started =
          new Wiring(
              settings(List.of()),
              Contributions.NONE,
              RegisteredExtensions.NONE,
              deployment(),
              RestRuntime.installed());
      wiring = started;
    }
    return started;
  }

  Wiring wiringFor(
      List<Map<String, ?>> properties,
      Contributions contributions,
      RegisteredExtensions extensions,
      RestRuntime runtime) {
    RegisteredExtensions additional = extensions.without(type -> start().runs(type));
    // What a builder registers holds for its own Application only.
    contributions.filters().forEach(filter -> deployment().scanned().remove(filter.owner()));
    contributions
        .listeners()
        .forEach(listener -> deployment().scanned().remove(listener.getClass()));
    registered = true;
    Map<String, String> settings = settings(properties);

    return contributions.isEmpty()
            && additional.isEmpty()
            && settings.equals(settings(List.of()))
            && runtime.getClass() == pipeline().runtime().getClass()
        ? start()
        : new Wiring(settings, contributions, additional, deployment(), runtime);
  }

  /** Not before the first use, when every initializer has run. */
  private synchronized Deployment deployment() {
    if (deployment == null) {
      Set<Class<?>> scanned = ConcurrentHashMap.newKeySet();
      scanned.addAll(ExtensionScan.classes(context));
      spring.ifPresent(beans -> scanned.removeIf(beans::has));
      String name = context.getContextPath().isEmpty() ? "/" : context.getContextPath();
      List<String> wrappers =
          Stream.ofNullable(context.getInitParameter("resteasy.unwrapped.exceptions"))
              .flatMap(names -> Stream.of(names.split(",")))
              .map(String::strip)
              .toList();
      deployment =
          new Deployment(
              name,
              context.getClassLoader(),
              Container.of(context),
              context.getClass().getClassLoader(),
              context.getAttribute(War.class.getName()) != null,
              spring,
              LoginConfig.basicRealm(context),
              scanned,
              Objects.requireNonNullElse(context.getResourcePaths("/WEB-INF/classes/"), Set.of()),
              wrappers,
              this::pageFault,
              ConcurrentHashMap.newKeySet());
    }
    return deployment;
  }

  private Map<String, String> settings(List<Map<String, ?>> properties) {
    Map<String, String> parameters = new HashMap<>();
    for (String name : Collections.list(context.getInitParameterNames())) {
      parameters.put(name, context.getInitParameter(name));
    }
    List<Map<String, ?>> all = new ArrayList<>(List.of(parameters));
    all.addAll(properties);
    return SettingsReader.merge(
        List.of(
            spring.orElse(Contributions.NONE).properties(),
            SettingsReader.read(context.getClassLoader(), all)));
  }

  private Optional<String> pageFault(String path) {
    String fault = "names the file " + path + ", which is not in the WAR.";
    // Spring MVC serves files that the container does not know of.
    return spring.isEmpty() && PageFiles.isMissing(context, path)
        ? Optional.of(fault + Suggestion.of(path, PageFiles.list(context)))
        : Optional.empty();
  }
}
