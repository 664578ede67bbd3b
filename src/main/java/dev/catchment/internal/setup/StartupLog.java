package dev.catchment.internal.setup;

import dev.catchment.internal.core.filters.RegisteredFilter;
import dev.catchment.internal.core.settings.Pages.Page;
import dev.catchment.internal.core.settings.Settings;
import dev.catchment.internal.core.settings.Suggestion;
import dev.catchment.internal.support.text.Log;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Says at the start that Catchment is on, and which settings will not do what they seem to. */
final class StartupLog {
  private StartupLog() {}

  static void write(
      Deployment deployment,
      Settings settings,
      List<RegisteredFilter> filters,
      Set<String> handlers) {
    Log.info("Catchment is on. Exception filters, in order: " + filters);
    settings.warnings().forEach(deployment::warn);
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
