package dev.catchment.internal.config;

import dev.catchment.DatabaseFailure;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checked settings of one application. {@code docs/settings.md} describes each. */
public record Settings(
    boolean debug,
    boolean escape,
    boolean silent,
    boolean floodControl,
    boolean pagesForAll,
    String challenge,
    int badParameterStatus,
    int validationStatus,
    Instance instance,
    Optional<String> typeBase,
    Optional<String> requestIdHeader,
    LogLevels logLevels,
    ByClass<Integer> statuses,
    Pages pages,
    Map<DatabaseFailure.Kind, Integer> databaseKinds,
    Map<String, Integer> databaseStates,
    List<String> warnings) {

  /** What a problem's {@code instance} is, unless the application gives one. */
  public enum Instance {
    PATH,
    ID,
    NONE
  }

  /** Checks the settings, and throws {@link IllegalArgumentException} for one that is wrong. */
  public static Settings from(SettingSources sources, ClassLoader loader) {
    return new SettingsParser(sources.entries(), loader).parse();
  }
}
