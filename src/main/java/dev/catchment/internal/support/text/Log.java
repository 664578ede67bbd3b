package dev.catchment.internal.support.text;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/** The one way into the log: a message is always a single line, and logging never throws. */
public final class Log {
  private static final Logger LOGGER = System.getLogger("dev.catchment");

  private Log() {}

  public static boolean isOn(Level level) {
    return LOGGER.isLoggable(level);
  }

  public static void info(String message) {
    write(Level.INFO, message, null);
  }

  public static void warning(String message) {
    write(Level.WARNING, message, null);
  }

  /** Writes a record. The trace must be safe to print. */
  public static void write(Level level, String message, @Nullable Throwable trace) {
    try {
      LOGGER.log(level, Text.oneLine(message), trace);
    } catch (RuntimeException | LinkageError | VirtualMachineError brokenHandler) {
      System.err.println("The logger failed, so: " + Text.oneLine(message));
    }
  }
}
