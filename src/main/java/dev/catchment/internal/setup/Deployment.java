package dev.catchment.internal.setup;

import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.support.text.Log;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * What the container knows of the application.
 *
 * @param name for the log; empty where there is no WAR
 * @param hasServletFilter whether the container has run the initializer that installs it
 * @param spring the beans and the settings, under Spring Boot
 * @param basicRealm of the Basic authentication in {@code web.xml}
 * @param scanned the filters, listeners and declared errors that a scan has found. A filter or a
 *     listener that is taken out no longer runs.
 * @param rootFiles what is in {@code WEB-INF/classes} itself
 * @param wrappers the exceptions that RESTEasy has been told to unwrap
 * @param pageFault what is wrong with the path of a page, if anything
 * @param warned the warnings so far, which the WAR's other {@code Application}s need not repeat
 */
record Deployment(
    String name,
    ClassLoader loader,
    Container container,
    ClassLoader containerLoader,
    boolean hasServletFilter,
    Optional<Contributions> spring,
    Optional<String> basicRealm,
    Set<Class<?>> scanned,
    Set<String> rootFiles,
    List<String> wrappers,
    Function<String, Optional<String>> pageFault,
    Set<String> warned) {

  /** The application that is starting on this thread, outside a servlet container. */
  static Deployment current() {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Deployment.class.getClassLoader());
    return new Deployment(
        "",
        loader,
        Container.UNKNOWN,
        loader,
        false,
        Optional.empty(),
        Optional.empty(),
        Set.of(),
        Set.of(),
        List.of(),
        path -> Optional.of("has no effect without a servlet container"),
        ConcurrentHashMap.newKeySet());
  }

  void warn(String warning) {
    if (warned.add(warning)) {
      Log.warning(name.isEmpty() ? warning : "In " + name + ": " + warning);
    }
  }
}
