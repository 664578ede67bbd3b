package dev.catchment.internal.redaction;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.database.DatabaseFailures;
import dev.catchment.internal.input.Readers;
import dev.catchment.internal.request.RequestTarget;
import dev.catchment.internal.rules.Violations;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.reflect.Causes;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the values in a request's path that a failure may have rejected, and takes them out. */
final class PathValues {
  /** In these failures of a database, every value may have been right. */
  private static final Set<Kind> NOTHING_REJECTED =
      Set.of(Kind.OPTIMISTIC_LOCK, Kind.NOT_FOUND, Kind.UNAVAILABLE, Kind.CONTENTION, Kind.TIMEOUT);

  private PathValues() {}

  /** The value is as the client has encoded it. */
  static boolean mayBeRejected(
      String value, Throwable exception, Redaction redaction, RestRuntime runtime) {
    if (runtime
        .badParameter(exception)
        .filter(parameter -> parameter.in().equals("path"))
        .isPresent()) {
      return true;
    }
    String probe = value.substring(0, Math.min(4 * Redaction.PROBE, value.length()));
    return Causes.any(
            redaction.withheld(),
            quoting ->
                Causes.message(quoting).contains(probe)
                    || value.contains("%")
                    || mayHold(quoting, probe))
        && !rejectsNoValue(redaction.exceptions().get(0));
  }

  /**
   * Whether the exception has violations, whatever its message says, of which one may be about this
   * text.
   */
  private static boolean mayHold(Throwable exception, String text) {
    if (!Violations.areIn(exception)) {
      return false;
    }
    try {
      Set<ConstraintViolation<?>> all =
          ((ConstraintViolationException) exception).getConstraintViolations();
      return all == null
          || all.isEmpty()
          || all.stream().anyMatch(violation -> mayComeFrom(violation.getInvalidValue(), text));
    } catch (RuntimeException | LinkageError unreadable) {
      return true;
    }
  }

  private static boolean mayComeFrom(@Nullable Object value, String text) {
    if (!(value instanceof String || value instanceof Integer || value instanceof Long)) {
      return value != null;
    }
    String written = value.toString().toLowerCase(Locale.ROOT);
    String sent = text.toLowerCase(Locale.ROOT);
    return !written.isEmpty() && (written.contains(sent) || sent.contains(written));
  }

  /** A converter or a validator that meets such a failure has not accepted its value either. */
  private static boolean rejectsNoValue(Throwable exception) {
    return !Readers.isDuringReading(exception)
        && DatabaseFailures.find(exception)
            .filter(diagnosis -> NOTHING_REJECTED.contains(diagnosis.failure().kind()))
            .isPresent();
  }

  static String withoutMatrix(String path) {
    return path.indexOf(';') < 0 ? path : path.replaceAll(";[^/]*", "");
  }

  /** The value may be several segments or a part of one. */
  static String without(String value, String path) {
    String written =
        withoutMatrix(new RequestTarget("", "", "/" + value, null).path().substring(1));
    return written.isEmpty()
        ? path
        : path.replaceAll("(?<![A-Za-z0-9])" + Pattern.quote(written) + "(?![A-Za-z0-9])", "*");
  }
}
