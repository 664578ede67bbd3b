package dev.catchment.internal.support.reflect;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.jspecify.annotations.Nullable;

/** Reads exceptions that may be cyclic, endless, or throw from any method. */
public final class Causes {
  /** The most exceptions that a walk visits after the first. */
  public static final int LIMIT = 64;

  private static final StackTraceElement[] NO_FRAMES = {};

  private Causes() {}

  /** The exception and its causes, outermost first, each once. */
  public static List<Throwable> of(Throwable exception) {
    List<Throwable> all = new ArrayList<>(2);
    follow(exception, all);
    return all;
  }

  /**
   * The exceptions that may decide a status: those of {@link #of}, then the next-exceptions and the
   * reasons for a failed commit, with their causes.
   */
  public static List<Throwable> behind(Throwable exception) {
    return walk(exception, Causes::reasons);
  }

  /** All that a trace shows: those of {@link #behind}, and every suppressed exception. */
  public static List<Throwable> all(Throwable exception) {
    return walk(exception, Causes::branches);
  }

  /** The same for a failure and for another exception that goes into its record. */
  public static List<Throwable> all(Throwable exception, @Nullable Throwable other) {
    List<Throwable> both = all(exception);
    if (other != null) {
      all(other).stream().filter(link -> !contains(both, link)).forEach(both::add);
    }
    return both;
  }

  private static List<Throwable> walk(
      Throwable exception, Function<Throwable, List<Throwable>> branches) {
    List<Throwable> all = of(exception);
    for (int i = 0; i < all.size() && all.size() <= LIMIT; i++) {
      for (Throwable branch : branches.apply(all.get(i))) {
        follow(branch, all);
      }
    }
    return all;
  }

  /** The suppressed exceptions and the next-exception. */
  private static List<Throwable> branches(Throwable link) {
    Throwable[] suppressed = link.getSuppressed();
    if (suppressed.length == 0) {
      return next(link);
    }
    List<Throwable> branches = new ArrayList<>(List.of(suppressed));
    branches.addAll(next(link));
    return branches;
  }

  /**
   * A transaction manager reports a failed commit as an exception without a cause, and adds the
   * resource's XAException as suppressed. Any other suppressed exception, such as that of a failed
   * {@code close()}, is not the reason for the failure.
   */
  private static List<Throwable> reasons(Throwable link) {
    return link.getClass().getName().startsWith("jakarta.transaction.") && cause(link) == null
        ? Stream.of(link.getSuppressed()).filter(XAException.class::isInstance).toList()
        : next(link);
  }

  /** The next-exception of a {@link SQLException}, if it has one. */
  public static List<Throwable> next(Throwable link) {
    Throwable next = link instanceof SQLException sql ? attempt(sql::getNextException) : null;
    return next == null ? List.of() : List.of(next);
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

  /**
   * Makes {@code lost} the cause of the root cause, if that one's message is the text of {@code
   * lost}.
   */
  public static void restore(Throwable exception, Throwable lost) {
    Throwable root = root(exception);
    if (message(root).equals(describe(lost))) {
      attempt(() -> root.initCause(lost));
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

  /**
   * Throws the exception as it is, even if it is checked. The result type only lets a caller write
   * {@code throw}.
   */
  @SuppressWarnings("unchecked")
  public static <E extends Throwable> RuntimeException rethrow(Throwable exception) throws E {
    throw (E) exception;
  }

  private static <T> @Nullable T attempt(Supplier<@Nullable T> getter) {
    try {
      return getter.get();
    } catch (Throwable brokenException) {
      return null;
    }
  }
}
