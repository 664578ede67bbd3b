package dev.catchment.internal.redaction;

import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.support.text.Text;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes an exception safe to print: finite, without the client's data, and with no line break in a
 * message, which could pose as a log record. One that is safe already stays itself.
 */
public final class Traces {
  /** What is printed of one exception. */
  private record Part(
      Class<?> type,
      String text,
      List<StackTraceElement> frames,
      @Nullable Part cause,
      List<Part> suppressed) {
    Throwable build() {
      Throwable copy =
          PrintableCopy.of(
              type,
              text,
              frames.toArray(StackTraceElement[]::new),
              cause == null ? null : cause.build());
      suppressed.forEach(part -> copy.addSuppressed(part.build()));
      return copy;
    }
  }

  private final List<Throwable> seen = new ArrayList<>();
  private final List<Throwable> walked;
  private final Function<Throwable, String> describe;
  private boolean changed;

  private Traces(List<Throwable> walked, Function<Throwable, String> describe) {
    this.walked = walked;
    this.describe = describe;
  }

  /** The exception, with another that must not get lost as a suppressed one. */
  public static Throwable printable(
      Throwable exception, @Nullable Throwable companion, Redaction redaction) {
    Traces traces = new Traces(redaction.exceptions(), redaction::describe);
    Part part = traces.read(exception);
    traces.attach(companion, part);
    return traces.changed ? part.build() : exception;
  }

  /** Logs a warning with an exception that may not be safe to print. */
  public static void warn(String message, Throwable thrown, QuotedInput quoted) {
    Log.write(Level.WARNING, message, printable(thrown, null, new Redaction(quoted, thrown, null)));
  }

  /** With every message, for {@code catchment.debug}. */
  public static String print(Throwable exception) {
    StringWriter text = new StringWriter();
    new Traces(Causes.all(exception), Causes::describe)
        .read(exception)
        .build()
        .printStackTrace(new PrintWriter(text));
    return text.toString();
  }

  private Part read(Throwable exception) {
    boolean shown = Causes.contains(seen, exception);
    if (shown || !Causes.contains(walked, exception)) {
      changed = true;
      String text =
          shown
              ? "[cut: " + exception.getClass().getName() + " is shown above]"
              : "[cut after " + Causes.LIMIT + " causes]";
      return new Part(Throwable.class, text, List.of(), null, List.of());
    }
    seen.add(exception);
    String text = Text.oneLine(Text.cut(describe.apply(exception), Text.LIMIT));
    changed |= !PrintableCopy.printsAs(exception, text);
    Throwable cause = Causes.cause(exception);
    Part part =
        new Part(
            exception.getClass(),
            text,
            List.of(Causes.frames(exception)),
            cause == null ? null : read(cause),
            new ArrayList<>());
    for (Throwable suppressed : exception.getSuppressed()) {
      part.suppressed().add(read(suppressed));
      if (part.suppressed().size() > Causes.LIMIT || !Causes.contains(walked, suppressed)) {
        return part;
      }
    }
    // No formatter prints a next-exception, and for some batches it is the only real error.
    Causes.next(exception).forEach(next -> attach(next, part));
    return part;
  }

  private void attach(@Nullable Throwable other, Part part) {
    if (other != null && !Causes.contains(seen, other)) {
      changed = true;
      part.suppressed().add(read(other));
    }
  }
}
