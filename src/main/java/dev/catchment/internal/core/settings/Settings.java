package dev.catchment.internal.core.settings;

import dev.catchment.DatabaseFailure;
import java.util.List;
import java.util.Map;

/** The checked settings of one application. {@code docs/settings.md} describes each. */
public record Settings(
    boolean debug,
    boolean escape,
    boolean silent,
    boolean floodControl,
    boolean pagesForAll,
    String challenge,
    int badParameterStatus,
    ByClass<Integer> statuses,
    Pages pages,
    Map<DatabaseFailure.Kind, Integer> databaseKinds,
    Map<String, Integer> databaseStates,
    List<String> warnings) {

  /** Checks the settings, and throws {@link IllegalArgumentException} for one that is wrong. */
  public static Settings from(SettingSources sources, ClassLoader loader) {
    return new SettingsParser(sources.entries(), loader).parse();
  }
}
