package dev.catchment.internal.report;

import dev.catchment.internal.text.Log;
import dev.catchment.internal.text.Text;
import dev.catchment.internal.unwrap.Causes;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes an exception safe to print: finite, and with no line break in a message, which could pose
 * as a log record. One that is safe already stays itself, so that log tools see its class.
 */
public final class Traces {
  private final List<Throwable> seen = new ArrayList<>();
  private boolean changed;

  private Traces() {}

  /** The exception, with another that must not get lost as a suppressed one. */
  public static Throwable printable(Throwable exception, @Nullable Throwable companion) {
    Traces traces = new Traces();
    Throwable copy = traces.copy(exception);
    traces.attach(companion, copy);
    return traces.changed ? copy : exception;
  }

  /** Logs a warning with an exception that may not be safe to print. */
  public static void warn(String message, Throwable thrown) {
    Log.write(Level.WARNING, message, printable(thrown, null));
  }

  public static String print(Throwable exception) {
    StringWriter text = new StringWriter();
    new Traces().copy(exception).printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  private Throwable copy(Throwable exception) {
    if (Causes.contains(seen, exception) || seen.size() > Causes.LIMIT) {
      changed = true;
      return new StandIn(
          seen.size() > Causes.LIMIT
              ? "[cut after " + Causes.LIMIT + " causes]"
              : "[cut: " + exception.getClass().getName() + " is shown above]",
          new StackTraceElement[0]);
    }
    seen.add(exception);
    String text = Text.oneLine(Text.cut(Causes.describe(exception), Text.LIMIT));
    changed |= !printsAs(exception, text);
    Throwable copy = new StandIn(text, Causes.frames(exception));
    Throwable cause = Causes.cause(exception);
    copy.initCause(cause == null ? null : copy(cause));
    for (Throwable suppressed : exception.getSuppressed()) {
      boolean last = seen.size() > Causes.LIMIT;
      copy.addSuppressed(copy(suppressed));
      if (last) {
        break;
      }
    }
    if (exception instanceof SQLException) {
      // No formatter prints a next-exception, and for some batches it is the only real error.
      Causes.withNext(exception).forEach(next -> attach(next, copy));
    }
    return copy;
  }

  private void attach(@Nullable Throwable other, Throwable copy) {
    if (other != null && !Causes.contains(seen, other) && seen.size() <= Causes.LIMIT) {
      changed = true;
      copy.addSuppressed(copy(other));
    }
  }

  /** Formatters differ in which of these methods they call. */
  private static boolean printsAs(Throwable exception, String text) {
    try {
      String message = exception.getMessage();
      return text.equals(exception.toString())
          && (message == null || text.contains(message))
          && exception.getStackTrace() != null
          && exception.getCause() != exception;
    } catch (Throwable brokenException) {
      return false;
    }
  }

  /** Prints as the exception that it stands for. */
  @SuppressWarnings("OverrideThrowableToString") // the text has the original's class name
  private static final class StandIn extends Throwable {
    private static final long serialVersionUID = 1;

    StandIn(String text, StackTraceElement[] frames) {
      super(text);
      setStackTrace(frames);
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }

    @Override
    public String toString() {
      return String.valueOf(getMessage());
    }
  }
}
