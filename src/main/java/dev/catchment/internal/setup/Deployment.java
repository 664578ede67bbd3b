package dev.catchment.internal.setup;

import dev.catchment.internal.support.text.Log;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * What the container knows of the application.
 *
 * @param name for the log; empty where there is no WAR
 * @param basicRealm of the Basic authentication in {@code web.xml}
 * @param filterClasses the filters that a scan has found. One that is taken out no longer runs.
 * @param warned the warnings so far, which the WAR's other {@code Application}s need not repeat
 */
record Deployment(
    String name,
    ClassLoader loader,
    Optional<String> basicRealm,
    Set<Class<?>> filterClasses,
    Set<String> warned) {
  /** The application that is starting on this thread, outside a servlet container. */
  static Deployment current() {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Deployment.class.getClassLoader());
    return new Deployment("", loader, Optional.empty(), Set.of(), new HashSet<>());
  }

  void warn(String warning) {
    if (warned.add(warning)) {
      Log.warning(name.isEmpty() ? warning : "In " + name + ": " + warning);
    }
  }
}
