package dev.catchment.internal.report;

import dev.catchment.internal.text.Log;
import dev.catchment.internal.text.Text;
import dev.catchment.internal.unwrap.Causes;
import java.lang.System.Logger.Level;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the records of failures, and of the extensions that broke while handling one. */
public final class FailureLog {
  private static final int SUMMARY = 300;

  private final Optional<FloodControl> floodControl;

  public FailureLog(Optional<FloodControl> floodControl) {
    this.floodControl = floodControl;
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
    StringBuilder line = new StringBuilder(failure.toString());
    Throwable exception = failure.exception().orElse(null);
    line.append(": ").append(exception == null ? "returned by the application" : brief(exception));
    failure.replaced().ifPresent(other -> line.append(" (in place of " + brief(other) + ")"));
    if (!failure.note().isEmpty()) {
      line.append(" (").append(failure.note()).append(')');
    }
    if (level == Level.ERROR && exception != null) {
      trace(line.toString(), exception, failure.replaced().orElse(null), failure.errorId());
    } else {
      Log.write(level, line.toString(), null);
    }
  }

  /** Which filters passed, and which answered. */
  void filters(Failure failure) {
    if ((!failure.passed().isEmpty() || failure.answeredBy().isPresent())
        && Log.isOn(Level.DEBUG)) {
      String line =
          failure
              + ": "
              + failure.exception().map(FailureLog::brief).orElse("")
              + " passed by "
              + failure.passed().stream().map(Class::getName).toList()
              + ", answered by "
              + failure.answeredBy().map(Class::getName).orElse("no filter");
      Log.write(Level.DEBUG, line, null);
    }
  }

  /** Something failed while handling a failure; {@code first} is that failure's exception. */
  public void broken(String what, Throwable thrown, Occasion occasion, @Nullable Throwable first) {
    String line =
        what
            + " failed during "
            + occasion.describe()
            + ": "
            + brief(thrown)
            + (first == null ? "" : " (while handling " + brief(first) + ")");
    trace(line, thrown, first, occasion.errorId());
  }

  public void broken(String what, Throwable thrown, Failure failure) {
    broken(what, thrown, failure.occasion(), failure.exception().orElse(null));
  }

  private void trace(String line, Throwable exception, @Nullable Throwable other, String id) {
    Optional<String> earlier = floodControl.flatMap(flood -> flood.earlierRecord(exception, id));
    if (earlier.isPresent()) {
      Log.write(Level.ERROR, line + " (trace at " + earlier.get() + ")", null);
    } else {
      Log.write(Level.ERROR, line, Traces.printable(exception, other));
    }
  }

  private static String brief(Throwable exception) {
    return Text.cut(Causes.describe(exception), SUMMARY);
  }
}
