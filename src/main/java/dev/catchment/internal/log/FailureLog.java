package dev.catchment.internal.log;

import dev.catchment.internal.config.LogLevels;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.redaction.Redaction;
import dev.catchment.internal.redaction.Traces;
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
  private final RecordFields fields = new RecordFields();

  /** WildFly's JBoss LogManager starts a trace on the line of the message. */
  private final boolean traceOnLine =
      "org.jboss.logmanager.LogManager".equals(System.getProperty("java.util.logging.manager"));

  public FailureLog(Optional<FloodControl> floodControl, LogLevels levels) {
    this.levels = levels;
    this.floodControl = floodControl;
  }

  /**
   * The default listener. What a filter has {@code answered} below 500 gets a record only if a
   * setting asks for one, and nothing does if the application has {@code listeners}.
   */
  public void failure(Failure failure, boolean answered, boolean listeners) {
    Optional<Level> set = levels.find(failure.status(), failure.getException());
    boolean byFilter = answered && set.isEmpty();
    Level level = byFilter ? Level.INFO : set.orElseGet(() -> usualLevel(failure));
    if (level == Level.OFF) {
      return;
    } else if (listeners || (byFilter && failure.status() < 500)) {
      filters(failure);
    } else if (Log.isOn(level)) {
      boolean fault = !byFilter && usualLevel(failure) == Level.ERROR;
      String fingerprint = failure.unexpected() ? failure.fingerprint() : null;
      fields.write(
          failure.errorId(),
          failure.problem(),
          fingerprint,
          () -> record(failure, fingerprint, level, fault));
    }
  }

  /** Whoever quotes the id of a 5xx has to find it. */
  private static Level usualLevel(Failure failure) {
    return switch (failure.verdict().severity()) {
      case ROUTINE -> failure.status() < 500 ? Level.DEBUG : Level.INFO;
      case NOTABLE -> Level.INFO;
      case FAULT, UNEXPECTED -> Level.ERROR;
    };
  }

  /** A fault of the server's has its trace at whatever level, and no other failure has one. */
  private void record(Failure failure, @Nullable String fingerprint, Level level, boolean fault) {
    Throwable exception = failure.getException();
    if (exception == null) {
      Redaction redaction = failure.redaction();
      Log.write(
          level,
          failure.describe(redaction) + ": returned by the application" + notes(failure, redaction),
          null);
      return;
    }
    Throwable replaced = failure.replaced().orElse(null);
    Redaction redaction = failure.redact(exception, replaced);
    String head =
        failure.describe(redaction) + (fingerprint == null ? "" : " fingerprint=" + fingerprint);
    Line line = new Line(head, exception, notes(failure, redaction), redaction);
    if (fault) {
      trace(level, line, replaced, failure.errorId());
    } else {
      Log.write(level, line.alone(), null);
    }
  }

  private static String notes(Failure failure, Redaction redaction) {
    return failure
            .replaced()
            .map(first -> " (in place of " + brief(first, redaction) + ")")
            .orElse("")
        + (failure.verdict().note().isEmpty() ? "" : " (" + failure.verdict().note() + ")")
        + filtersOf(failure);
  }

  /** For a failure that gets no other record: which filters passed, and which answered. */
  private void filters(Failure failure) {
    String filters = filtersOf(failure);
    if (!filters.isEmpty()) {
      Redaction redaction = failure.redaction();
      String exception = failure.exception().map(e -> brief(e, redaction)).orElse("");
      String line = failure.describe(redaction) + ": " + exception + filters;
      fields.write(
          failure.errorId(), failure.problem(), null, () -> Log.write(Level.DEBUG, line, null));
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

  /** Something has failed while it was handling a failure. */
  public void broken(String what, Throwable thrown, Failure failure) {
    Throwable first = failure.getException();
    Redaction redaction = failure.redact(thrown, first);
    String head = what + " failed during " + failure.describeRequest(redaction);
    String notes = first == null ? "" : " (while handling " + brief(first, redaction) + ")";
    Line line = new Line(head, thrown, notes, redaction);
    fields.write(
        failure.errorId(), null, null, () -> trace(Level.ERROR, line, first, failure.errorId()));
  }

  /** Writes the trace, or points to an earlier record that has the same one. */
  private void trace(Level level, Line line, @Nullable Throwable other, String id) {
    Optional<String> earlier =
        floodControl.flatMap(flood -> flood.earlierRecord(line.redaction().exceptions(), id));
    if (earlier.isPresent()) {
      Log.write(level, line.pointingTo(earlier.get()), null);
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

    String pointingTo(String fullRecord) {
      return alone() + " (trace at " + fullRecord + ")";
    }

    String beforeTrace(boolean onThisLine) {
      return head + (onThisLine ? "" : ": " + brief(exception, redaction)) + notes;
    }
  }

  private static String brief(Throwable exception, Redaction redaction) {
    return Text.cut(redaction.describe(exception), SUMMARY);
  }
}
