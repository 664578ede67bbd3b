package dev.catchment.internal.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The {@code catchment.page.*} settings; {@code byStatus} also holds families and the default. */
public record Pages(List<Page> all, ByClass<Page> byClass, Map<String, Page> byStatus) {
  /** A path in the WAR, or the name of a handler. */
  public record Page(String key, String target, boolean isHandler) {}

  /** By the nearest class, then status, family and default. A 3xx is only found by its number. */
  public Optional<Page> find(int status, @Nullable Throwable exception) {
    return find(status, exception, page -> true);
  }

  /** The same among the handlers alone, for a client that is not forwarded to pages. */
  public Optional<Page> findHandler(int status, @Nullable Throwable exception) {
    return find(status, exception, Page::isHandler);
  }

  private Optional<Page> find(int status, @Nullable Throwable exception, Predicate<Page> wanted) {
    if (all.isEmpty() || status == 304) {
      return Optional.empty();
    }
    boolean error = status >= 400;
    return (error && exception != null ? byClass.find(exception, wanted) : Optional.<Page>empty())
        .or(() -> named(String.valueOf(status)).filter(wanted))
        .or(() -> named(status / 100 + "xx").filter(wanted))
        .or(() -> error ? named("default").filter(wanted) : Optional.empty());
  }

  private Optional<Page> named(String name) {
    return Optional.ofNullable(byStatus.get(name));
  }

  public boolean hasAny() {
    return !all.isEmpty();
  }
}
