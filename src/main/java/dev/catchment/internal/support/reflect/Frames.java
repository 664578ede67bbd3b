package dev.catchment.internal.support.reflect;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Asks an exception where it was made. A place is the start of {@code package.Class.method}. */
public final class Frames {
  private Frames() {}

  /** Whether the exception was made in one of the places, or in code that one of them called. */
  public static boolean isUnder(Throwable exception, List<String> places) {
    for (StackTraceElement frame : Causes.frames(exception)) {
      if (isIn(frame, places)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the exception was made in one of the places itself. */
  public static boolean isFrom(Throwable exception, List<String> places) {
    StackTraceElement[] frames = Causes.frames(exception);
    return frames.length > 0 && isIn(frames[0], places);
  }

  /** Whether the exception was made in one of the places, or by the JDK at their call. */
  public static boolean isCalledFrom(Throwable exception, List<String> places) {
    return firstOutsideJdk(exception).filter(frame -> isIn(frame, places)).isPresent();
  }

  /** The innermost frame that is not in the JDK's base module. */
  public static Optional<StackTraceElement> firstOutsideJdk(Throwable exception) {
    for (StackTraceElement frame : Causes.frames(exception)) {
      if (!"java.base".equals(frame.getModuleName())) {
        return Optional.of(frame);
      }
    }
    return Optional.empty();
  }

  /**
   * For a library that tells its exceptions apart only by their words. The words alone show
   * nothing, because a client's text can become the message of any other exception.
   */
  public static boolean says(Throwable exception, String start, String place) {
    return Causes.message(exception).startsWith(start) && isCalledFrom(exception, List.of(place));
  }

  /** Whether two exceptions are of one class, and were made on the same line. */
  public static boolean isRepeat(Throwable one, Throwable other) {
    return one.getClass() == other.getClass()
        && Arrays.equals(
            Arrays.copyOf(Causes.frames(one), 1), Arrays.copyOf(Causes.frames(other), 1));
  }

  public static boolean isIn(StackTraceElement frame, List<String> places) {
    String type = frame.getClassName();
    for (String place : places) {
      if (type.startsWith(place)
          || (place.startsWith(type) && (type + "." + frame.getMethodName()).startsWith(place))) {
        return true;
      }
    }
    return false;
  }
}
