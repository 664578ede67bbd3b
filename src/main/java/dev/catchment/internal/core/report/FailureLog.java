package dev.catchment.internal.core.report;

import dev.catchment.internal.core.spi.Server;
import dev.catchment.internal.core.spi.Vendors;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Log;
import dev.catchment.internal.support.text.Text;
import java.lang.System.Logger.Level;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the records of failures, and of the extensions that broke while handling one. */
public final class FailureLog {
  private static final int SUMMARY = 300;

  private final Optional<FloodControl> floodControl;
  private final boolean traceOnLine;

  public FailureLog(Optional<FloodControl> floodControl, Vendors vendors) {
    this.floodControl = floodControl;
    this.traceOnLine = vendors.all(Server.class).anyMatch(Server::appendsExceptionToLine);
  }

  /** The default listener. */
  void failure(Failure failure) {
    Level level =
        switch (failure.severity()) {
          case ROUTINE -> Level.DEBUG;
          case NOTABLE -> Level.INFO;
          case FAULT, UNEXPECTED -> Level.ERROR;
        };
    if (!Log.isOn(level)) {
      return;
    }
    Throwable exception = failure.exception().orElse(null);
    Throwable replaced = failure.replaced().orElse(null);
    Redaction redaction = failure.context().redact(exception, replaced);
    String head = failure.describe(redaction);
    String notes =
        (replaced == null ? "" : " (in place of " + brief(replaced, redaction) + ")")
            + (failure.note().isEmpty() ? "" : " (" + failure.note() + ")")
            + filtersOf(failure);
    if (exception == null) {
      Log.write(level, head + ": returned by the application" + notes, null);
    } else if (level == Level.ERROR) {
      trace(new Line(head, exception, notes, redaction), replaced, failure.errorId());
    } else {
      Log.write(level, new Line(head, exception, notes, redaction).alone(), null);
    }
  }

  /** For a failure that gets no other record: which filters passed, and which answered. */
  void filters(Failure failure) {
    String filters = filtersOf(failure);
    if (!filters.isEmpty()) {
      Redaction redaction = failure.redaction();
      String exception = failure.exception().map(e -> brief(e, redaction)).orElse("");
      Log.write(Level.DEBUG, failure.describe(redaction) + ": " + exception + filters, null);
    }
  }

  private static String filtersOf(Failure failure) {
    return (failure.passed().isEmpty() && failure.answeredBy().isEmpty()) || !Log.isOn(Level.DEBUG)
        ? ""
        : " (passed by "
            + failure.passed().stream().map(Class::getName).toList()
            + ", answered by "
            + failure.answeredBy().map(Class::getName).orElse("no filter")
            + ")";
  }

  /** Something failed while handling a failure; {@code first} is that failure's exception. */
  void broken(String what, Throwable thrown, FailureContext context, @Nullable Throwable first) {
    Redaction redaction = context.redact(thrown, first);
    String head = what + " failed during " + context.describe(first, redaction);
    String notes = first == null ? "" : " (while handling " + brief(first, redaction) + ")";
    trace(new Line(head, thrown, notes, redaction), first, context.errorId());
  }

  public void broken(String what, Throwable thrown, Failure failure) {
    broken(what, thrown, failure.context(), failure.exception().orElse(null));
  }

  private void trace(Line line, @Nullable Throwable other, String id) {
    Optional<String> earlier =
        floodControl.flatMap(flood -> flood.earlierRecord(line.exception(), id));
    if (earlier.isPresent()) {
      Log.write(Level.ERROR, line.alone() + " (trace at " + earlier.get() + ")", null);
    } else {
      Log.write(
          Level.ERROR,
          line.beforeTrace(traceOnLine),
          Traces.printable(line.exception(), other, line.redaction()));
    }
  }

  private record Line(String head, Throwable exception, String notes, Redaction redaction) {
    /** With no trace to follow, the root cause has to be in the line. */
    String alone() {
      Throwable cause = Causes.root(exception);
      String own = brief(exception, redaction);
      String root = cause == exception ? own : brief(cause, redaction);
      return head + ": " + own + (own.contains(root) ? "" : ", caused by " + root) + notes;
    }

    String beforeTrace(boolean onThisLine) {
      return head + (onThisLine ? "" : ": " + brief(exception, redaction)) + notes;
    }
  }

  private static String brief(Throwable exception, Redaction redaction) {
    return Text.cut(redaction.describe(exception), SUMMARY);
  }
}
