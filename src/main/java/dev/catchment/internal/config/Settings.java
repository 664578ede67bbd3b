package dev.catchment.internal.config;

import dev.catchment.DatabaseFailure;
import dev.catchment.Problem;
import dev.catchment.internal.support.text.Text;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checked settings of one application. {@code docs/settings.md} describes each. */
public record Settings(
    boolean debug,
    boolean escape,
    boolean silent,
    boolean floodControl,
    boolean pointAtDuplicates,
    boolean pagesForAll,
    String challenge,
    int badParameterStatus,
    int validationStatus,
    Instance instance,
    Optional<String> typeBase,
    Optional<String> catalog,
    Optional<String> requestIdHeader,
    LogLevels logLevels,
    ByClass<Integer> statuses,
    Pages pages,
    Map<DatabaseFailure.Kind, Integer> databaseKinds,
    Map<String, Integer> databaseStates,
    List<String> warnings) {

  private static final URI BLANK = URI.create("about:blank");

  /**
   * Gives a problem that has a code and no type the type {@code catchment.type-base} plus that
   * code.
   */
  public Problem applyTypeBase(Problem problem) {
    return typeBase.isPresent() && problem.code().isPresent() && problem.type().equals(BLANK)
        ? problem.withType(URI.create(typeBase.get() + Text.uri(problem.code().get(), "")))
        : problem;
  }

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
