package dev.catchment.internal.core.report;

import dev.catchment.internal.core.settings.LogLevels;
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
  private final LogLevels levels;
  private final RecordFields fields;
  private final boolean traceOnLine;

  public FailureLog(Optional<FloodControl> floodControl, LogLevels levels, Vendors vendors) {
    this.levels = levels;
    this.fields = new RecordFields(vendors);
    this.floodControl = floodControl;
    this.traceOnLine = vendors.any(Server.class, Server::appendsExceptionToLine);
  }

  /**
   * The default listener. What a filter has {@code answered} gets a record only if a setting asks
   * for one, and nothing does if the application has {@code listeners}.
   */
  void failure(Failure failure, boolean answered, boolean listeners) {
    Optional<Level> set = levels.find(failure.status(), failure.getException());
    Level level = set.orElseGet(() -> usualLevel(failure));
    if (level == Level.OFF) {
      return;
    } else if (listeners || (answered && set.isEmpty())) {
      filters(failure);
    } else if (Log.isOn(level)) {
      fields.write(failure.errorId(), failure.problem(), () -> record(failure, level));
    }
  }

  private static Level usualLevel(Failure failure) {
    return switch (failure.severity()) {
      case ROUTINE -> Level.DEBUG;
      case NOTABLE -> Level.INFO;
      case FAULT, UNEXPECTED -> Level.ERROR;
    };
  }

  /** A fault of the server's has its trace at whatever level, and no other failure has one. */
  private void record(Failure failure, Level level) {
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
    } else if (usualLevel(failure) == Level.ERROR) {
      trace(level, new Line(head, exception, notes, redaction), replaced, failure.errorId());
    } else {
      Log.write(level, new Line(head, exception, notes, redaction).alone(), null);
    }
  }

  /** For a failure that gets no other record: which filters passed, and which answered. */
  private void filters(Failure failure) {
    String filters = filtersOf(failure);
    if (!filters.isEmpty()) {
      Redaction redaction = failure.redaction();
      String exception = failure.exception().map(e -> brief(e, redaction)).orElse("");
      String line = failure.describe(redaction) + ": " + exception + filters;
      fields.write(failure.errorId(), failure.problem(), () -> Log.write(Level.DEBUG, line, null));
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
    Line line = new Line(head, thrown, notes, redaction);
    fields.write(context.errorId(), null, () -> trace(Level.ERROR, line, first, context.errorId()));
  }

  public void broken(String what, Throwable thrown, Failure failure) {
    broken(what, thrown, failure.context(), failure.exception().orElse(null));
  }

  private void trace(Level level, Line line, @Nullable Throwable other, String id) {
    Optional<String> earlier =
        floodControl.flatMap(flood -> flood.earlierRecord(line.exception(), id));
    if (earlier.isPresent()) {
      Log.write(level, line.alone() + " (trace at " + earlier.get() + ")", null);
    } else {
      Log.write(
          level,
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
