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

  /**
   * Checks the entries, and throws {@link IllegalArgumentException} for one that is wrong.
   *
   * @param basicRealm the realm of the application's Basic authentication, if it has one
   */
  public static Settings from(
      Map<String, String> entries, Optional<String> basicRealm, ClassLoader loader) {
    return new SettingsParser(entries, loader).parse(basicRealm);
  }
}
