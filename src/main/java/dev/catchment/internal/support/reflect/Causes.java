package dev.catchment.internal.support.reflect;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads exceptions that may be cyclic, endless, or throw from any method. */
public final class Causes {
  /** The most causes and next-exceptions that are followed. */
  public static final int LIMIT = 64;

  private static final StackTraceElement[] NO_FRAMES = {};

  private Causes() {}

  /** The exception and its causes, outermost first, each once. */
  public static List<Throwable> of(Throwable exception) {
    List<Throwable> all = new ArrayList<>();
    follow(exception, all);
    return all;
  }

  /** As {@link #of}, and then the next-exceptions of each {@link SQLException} with theirs. */
  public static List<Throwable> withNext(Throwable exception) {
    List<Throwable> all = of(exception);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof SQLException sql) {
        follow(attempt(sql::getNextException), all);
      }
    }
    return all;
  }

  /** Whether the causes go round in a circle, or on past the limit. */
  public static boolean isEndless(Throwable exception) {
    return cause(root(exception)) != null;
  }

  /** The last of {@link #of}. */
  public static Throwable root(Throwable exception) {
    List<Throwable> causes = of(exception);
    return causes.get(causes.size() - 1);
  }

  private static void follow(@Nullable Throwable link, List<Throwable> all) {
    while (link != null && all.size() <= LIMIT && !contains(all, link)) {
      all.add(link);
      link = cause(link);
    }
  }

  /** By identity, because an exception's {@code equals} is anyone's code. */
  public static boolean contains(List<Throwable> exceptions, Throwable wanted) {
    for (Throwable exception : exceptions) {
      if (exception == wanted) {
        return true;
      }
    }
    return false;
  }

  public static <T> Optional<T> first(List<Throwable> exceptions, Class<T> type) {
    for (Throwable exception : exceptions) {
      if (type.isInstance(exception)) {
        return Optional.of(type.cast(exception));
      }
    }
    return Optional.empty();
  }

  public static boolean any(List<Throwable> exceptions, Predicate<Throwable> test) {
    for (Throwable exception : exceptions) {
      if (test.test(exception)) {
        return true;
      }
    }
    return false;
  }

  public static @Nullable Throwable cause(Throwable exception) {
    return attempt(exception::getCause);
  }

  /** The message; empty if there is none to be had. */
  public static String message(Throwable exception) {
    return Objects.requireNonNullElse(attempt(exception::getMessage), "");
  }

  /** As {@code toString()}; the class's name if that fails. */
  public static String describe(Throwable exception) {
    String text = attempt(exception::toString);
    return text == null ? exception.getClass().getName() + " (its message cannot be read)" : text;
  }

  public static StackTraceElement[] frames(Throwable exception) {
    StackTraceElement[] frames = attempt(exception::getStackTrace);
    return frames == null || Arrays.asList(frames).contains(null) ? NO_FRAMES : frames;
  }

  private static <T> @Nullable T attempt(Supplier<@Nullable T> getter) {
    try {
      return getter.get();
    } catch (Throwable brokenException) {
      return null;
    }
  }
}
