package dev.catchment.internal.redaction;

import dev.catchment.internal.request.RequestTarget;
import dev.catchment.internal.support.reflect.Causes;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The messages of a failure as the log may have them. Those of validators, readers, converters and
 * drivers are withheld, since they quote what they rejected. In a failure of a database or of a
 * validation, so is every message that is not known to be safe. Any other is cut where it repeats
 * one of those.
 */
public final class Redaction {
  static final String MARK = "[withheld]";

  /** So much of a withheld message is looked for in the others, which may have cut it short. */
  static final int PROBE = 16;

  private final List<Throwable> seen;
  private final List<Throwable> withheld = new ArrayList<>();

  /**
   * Those that are withheld only because they are not known to be safe. They keep their literal
   * start.
   */
  private final List<Throwable> doubtful = new ArrayList<>();

  private final QuotedInput quoted;

  public Redaction(QuotedInput quoted, @Nullable Throwable exception, @Nullable Throwable other) {
    this.quoted = quoted;
    this.seen = exception == null ? List.of() : Causes.all(exception, other);
    List<Throwable> nearData = nearData(other);
    for (Throwable link : seen) {
      if (quoted.mayQuoteInput(link, isCauseOfQuoting(link))) {
        withheld.add(link);
      } else if (Causes.contains(nearData, link) && !quoted.isKnownToBeSafe(link)) {
        withheld.add(link);
        doubtful.add(link);
      }
    }
  }

  /** All the exceptions of the record. */
  public List<Throwable> exceptions() {
    return seen;
  }

  /**
   * The exceptions that belong to a failure of a database or a validation, or were thrown while
   * handling one. A bug is not among them merely because a {@code close()} has failed after it.
   */
  private List<Throwable> nearData(@Nullable Throwable handled) {
    List<Throwable> ofData = new ArrayList<>(seen);
    ofData.removeIf(link -> !quoted.isAboutData(link));
    if (ofData.isEmpty()) {
      return List.of();
    }
    List<Throwable> near = new ArrayList<>();
    for (Throwable link : seen) {
      if (Causes.any(Causes.behind(link), reason -> Causes.contains(ofData, reason))) {
        near.addAll(link == handled ? seen : Causes.all(link));
      }
    }
    return near;
  }

  private boolean isCauseOfQuoting(Throwable link) {
    return Causes.any(
        withheld, outer -> Causes.cause(outer) == link && !Causes.contains(doubtful, outer));
  }

  /** As {@code toString()}. */
  public String describe(Throwable exception) {
    String text = Causes.describe(exception);
    String name = exception.getClass().getName();
    if (Causes.contains(doubtful, exception)) {
      return name + ": " + quoted.literalStart(exception) + MARK;
    } else if (Causes.contains(withheld, exception) || !Causes.contains(seen, exception)) {
      return name + ": " + MARK;
    }
    int end =
        exception instanceof SQLException ? QuotedInput.endBeforeStatement(text) : text.length();
    int start = text.startsWith(name) ? name.length() : 0;
    for (Throwable quoting : seen) {
      if (Causes.contains(doubtful, quoting) && Causes.contains(Causes.of(quoting), exception)) {
        continue; // a wrapper that repeats its cause's safe message does not make it unsafe
      }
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

  /**
   * The request's path for the log, without its matrix parameters and the values that were
   * rejected.
   */
  public String path(RequestTarget target, List<String> values, @Nullable Throwable exception) {
    String path = PathValues.withoutMatrix(target.path());
    for (String value : values) {
      if (exception != null && PathValues.mayBeRejected(value, exception, this, quoted.runtime())) {
        path = PathValues.without(value, path);
      }
    }
    return path;
  }

  List<Throwable> withheld() {
    return withheld;
  }
}
