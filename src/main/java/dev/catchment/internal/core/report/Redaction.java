package dev.catchment.internal.core.report;

import dev.catchment.internal.support.reflect.Causes;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The messages of a failure as the log may have them. Those of validators, readers, converters and
 * drivers are withheld, since they quote what they rejected. Any other is cut where it repeats one.
 */
final class Redaction {
  static final String MARK = "[withheld]";

  /** So much of a withheld message is looked for in the others, which may have cut it short. */
  private static final int PROBE = 16;

  private final List<Throwable> seen = new ArrayList<>();
  private final List<Throwable> withheld = new ArrayList<>();

  private final QuotedInput quoted;
  private final boolean harmless;

  Redaction(QuotedInput quoted, @Nullable Throwable exception, @Nullable Throwable other) {
    this(quoted, false);
    examine(exception, false);
    examine(other, false);
  }

  private Redaction(QuotedInput quoted, boolean harmless) {
    this.quoted = quoted;
    this.harmless = harmless;
  }

  /** For an exception whose very messages are in the log already. No stack is read. */
  static Redaction ofLogged(QuotedInput quoted, Throwable exception) {
    Redaction redaction = new Redaction(quoted, true);
    redaction.examine(exception, false);
    return redaction;
  }

  boolean withholdsNothing() {
    return withheld.isEmpty();
  }

  private void examine(@Nullable Throwable exception, boolean causeOfWithheld) {
    if (exception == null || Causes.contains(seen, exception) || seen.size() > 4 * Causes.LIMIT) {
      return;
    }
    seen.add(exception);
    boolean quotes = !harmless && quoted.mayQuoteInput(exception, causeOfWithheld);
    if (quotes) {
      withheld.add(exception);
    }
    examine(Causes.cause(exception), quotes);
    for (Throwable suppressed : exception.getSuppressed()) {
      examine(suppressed, false);
    }
    if (exception instanceof SQLException) {
      Causes.withNext(exception).forEach(next -> examine(next, false));
    }
  }

  /** As {@code toString()}. */
  String describe(Throwable exception) {
    String text = Causes.describe(exception);
    String name = exception.getClass().getName();
    if (Causes.contains(withheld, exception) || !Causes.contains(seen, exception)) {
      return name + ": " + MARK;
    }
    int end =
        exception instanceof SQLException ? QuotedInput.endBeforeStatement(text) : text.length();
    int start = text.startsWith(name) ? name.length() : 0;
    for (Throwable quoting : seen) {
      String message = Causes.message(quoting);
      int safe =
          quoting instanceof SQLException
              ? QuotedInput.endBeforeStatement(message)
              : message.length();
      String unsafe = Causes.contains(withheld, quoting) ? message : message.substring(safe);
      int at =
          unsafe.isEmpty()
              ? -1
              : text.indexOf(unsafe.substring(0, Math.min(PROBE, unsafe.length())), start);
      end = at < 0 ? end : Math.min(end, at);
    }
    return end == text.length() ? text : text.substring(0, end).stripTrailing() + " " + MARK;
  }

  /** Whether a value of the path, as it is encoded there, may be the one that was rejected. */
  boolean quotes(String encoded) {
    String probe = encoded.substring(0, Math.min(4 * PROBE, encoded.length()));
    for (Throwable exception : withheld) {
      String message = Causes.message(exception);
      if (quoted.holdsValues(exception) || message.contains(probe) || encoded.contains("%")) {
        return true;
      }
    }
    return false;
  }
}
