package dev.catchment.internal.core.unwrap;

import dev.catchment.internal.core.request.Parameter;
import dev.catchment.internal.core.spi.ApplicationCode;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.vendor.Jackson;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Readers;
import dev.catchment.internal.vendor.Resteasy;
import dev.catchment.internal.vendor.Yasson;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Whose fault it is that a body, a part or a parameter could not be read. Readers wrap all that
 * goes wrong in the same exceptions, so the causes and their frames have to tell.
 */
public record InputBlame(ApplicationCode applicationCode) {
  /** How the application's code says that a value is wrong. */
  private static final Set<String> REFUSALS =
      Set.of(
          "java.lang.IllegalArgumentException",
          "java.time.DateTimeException",
          "java.text.ParseException",
          "java.net.URISyntaxException",
          "java.net.MalformedURLException",
          "java.util.zip.ZipException",
          "jakarta.validation.ConstraintViolationException");

  private static final List<String> REFUSING =
      List.of("java.util.Objects.requireNonNull", "java.util.zip.");

  /** What the JDK throws at a reader for bytes that make no sense. */
  private static final Set<String> BAD_BYTES =
      Set.of(
          "java.io.CharConversionException",
          "java.io.EOFException",
          "java.util.zip.ZipException",
          "java.lang.NumberFormatException");

  /** What the application's own code threw while the reader was calling it. */
  public Optional<Throwable> thrownByApplication(Throwable failure) {
    return Causes.of(failure).stream()
        .filter(cause -> !isWrapper(cause) && isApplications(cause))
        .findFirst();
  }

  /** Whether the application's code threw this to refuse a value. */
  public static boolean isRefusal(Throwable thrown) {
    return (Types.isA(thrown, REFUSALS) || Frames.isFrom(thrown, REFUSING))
        && !Frames.isUnder(thrown, Readers.BUILDING);
  }

  /** The cause which shows that no input would have done. */
  public static Optional<Throwable> faultOfClass(Throwable failure) {
    return Causes.of(failure).stream().filter(InputBlame::isFaultOfClass).findFirst();
  }

  public static boolean isFaultOfClass(Throwable cause) {
    return (cause instanceof Error && !(cause instanceof StackOverflowError))
        || (cause instanceof ReflectiveOperationException && !isWrapper(cause))
        || Jackson.blamesClass(cause)
        || Yasson.blamesClass(Causes.message(cause))
        || Frames.isUnder(cause, Readers.BUILDING);
  }

  /** Empty unless this is the runtime's exception for a parameter that it could not convert. */
  public static Optional<Parameter> badParameter(Throwable exception) {
    return exception instanceof WebApplicationException
        ? Jersey.badParameter(exception).or(() -> Resteasy.badParameter(Causes.message(exception)))
        : Optional.empty();
  }

  /** For a failure that is nobody else's fault: whether anyone has refused the input. */
  public boolean isRefused(Throwable failure) {
    return isRefusedByReader(failure) || thrownByApplication(failure).isPresent();
  }

  /** Whether a reader says that the input is wrong, or has run out of stack on its depth. */
  private static boolean isRefusedByReader(Throwable failure) {
    return Causes.of(failure).stream()
        .anyMatch(
            cause ->
                Types.isA(cause, Readers.EXCEPTIONS)
                    || Types.isA(cause, BAD_BYTES)
                    || Yasson.isThrownByParser(Causes.frames(cause))
                    || isTooDeep(cause));
  }

  private static boolean isTooDeep(Throwable cause) {
    return cause instanceof StackOverflowError && Frames.isUnder(cause, Readers.CODE);
  }

  /** A reader's exception that the application throws is a refusal too, unless its cause is not. */
  private static boolean isWrapper(Throwable cause) {
    Throwable inner = Causes.cause(cause);
    return cause instanceof UnreadableInput
        || Types.isA(cause, Readers.EXCEPTIONS)
        || Wrappers.isWrapper(cause)
        || (cause.getClass() == RuntimeException.class
            && inner != null
            && Causes.message(cause).equals(Causes.describe(inner)));
  }

  /** The JDK and other libraries work for whichever of the two has called them. */
  private boolean isApplications(Throwable cause) {
    if (isTooDeep(cause)) {
      return false;
    }
    List<StackTraceElement> frames = List.of(Causes.frames(cause));
    // An enum's valueOf is the compiler's, although it is in a class of the application's.
    int start =
        frames.size() > 1
                && Frames.isFrom(cause, List.of("java.lang.Enum.valueOf"))
                && frames.get(1).getMethodName().equals("valueOf")
            ? 2
            : 0;
    for (StackTraceElement frame : frames.subList(start, frames.size())) {
      if (Frames.isIn(frame, Readers.CODE)) {
        return Frames.isUnder(cause, Readers.CLIENTS);
      } else if (applicationCode.contains(frame.getClassName())) {
        return true;
      }
    }
    return true;
  }
}
