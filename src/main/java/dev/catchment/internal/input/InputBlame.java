package dev.catchment.internal.input;

import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Violations;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.runtime.RestClients;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Whose fault it is that a body, a part or a parameter could not be read. Readers wrap all that
 * goes wrong in the same exceptions, so the causes and their frames have to tell.
 */
public record InputBlame(ApplicationCode applicationCode, Wrappers wrappers) {
  /** How the application's code says that a value is wrong. */
  private static final Set<String> REFUSALS =
      Set.of(
          "java.lang.IllegalArgumentException",
          "java.time.DateTimeException",
          "java.text.ParseException",
          "java.net.URISyntaxException",
          "java.net.MalformedURLException",
          "java.util.zip.ZipException");

  private static final List<String> REFUSING =
      List.of("java.util.Objects.requireNonNull", "java.util.zip.");

  private static final Pattern OF_THE_JVM =
      Pattern.compile("Cannot (invoke|read|assign|load|store|throw|enter|exit) ");

  /** No value is refused with one of these. */
  private static final Set<String> OUTAGES =
      Set.of(
          "java.net.SocketException",
          "java.net.UnknownHostException",
          "java.io.InterruptedIOException",
          "java.io.FileNotFoundException",
          "java.nio.file.FileSystemException");

  /** What the application's own code threw while the reader was calling it. */
  public Optional<Throwable> thrownByApplication(Throwable failure) {
    return Causes.of(failure).stream()
        .filter(cause -> !isWrapper(cause) && isThrownByApplication(cause))
        .findFirst();
  }

  /** Whether the application's code threw this to refuse a value. */
  public boolean isRefusal(Throwable thrown) {
    return (Types.isA(thrown, REFUSALS)
            || Violations.areIn(thrown)
            || Frames.isFrom(thrown, REFUSING)
            || isNullCheck(thrown))
        && !Frames.isUnder(thrown, Readers.BUILDING);
  }

  /** One that code has thrown itself, as that of Lombok and Kotlin does, says why. */
  private static boolean isNullCheck(Throwable thrown) {
    return thrown instanceof NullPointerException
        && !Causes.message(thrown).isEmpty()
        && !OF_THE_JVM.matcher(Causes.message(thrown)).lookingAt();
  }

  /**
   * Whether an exception that is no refusal shows no fault in the server either. It has no frames,
   * or a library or a reader has thrown it, and may refuse a value in that way.
   */
  boolean isInDoubt(Throwable thrown, Request request) {
    if (Causes.any(
        Causes.of(thrown), cause -> isFaultOfClass(cause) || Types.isA(cause, OUTAGES))) {
      return false;
    }
    for (StackTraceElement frame : Causes.frames(thrown)) {
      if (applicationCode.contains(frame.getClassName())) {
        return frame.getMethodName().equals("readFrom")
            || request
                .resource()
                .filter(
                    own -> applicationCode.isLibrary(frame.getClassName(), own.getResourceClass()))
                .isPresent();
      }
    }
    return !(thrown instanceof Error);
  }

  /**
   * Makes the record of a 4xx visible if an exception in doubt lies behind it, which may be a bug
   * as well.
   */
  Verdict noteDoubt(Verdict verdict, Throwable failure, Request request) {
    return verdict.explained(
        bare ->
            thrownByApplication(failure)
                .filter(own -> !isRefusal(own) && isInDoubt(own, request))
                .map(own -> bare.withNoteAbout("the value counts as refused by", own))
                .orElse(bare));
  }

  /** The cause which shows that no input would have done. */
  Optional<Throwable> faultOfClass(Throwable failure) {
    List<Throwable> causes = Causes.of(failure);
    return Causes.any(causes, this::isTooDeep)
        ? Optional.empty()
        : causes.stream().filter(this::isFaultOfClass).findFirst();
  }

  public boolean isFaultOfClass(Throwable cause) {
    return (cause instanceof Error && !(cause instanceof StackOverflowError))
        || (cause instanceof ReflectiveOperationException && !isWrapper(cause))
        || Readers.isAboutClass(cause);
  }

  /** For a failure that is nobody else's fault: whether anyone has refused the input. */
  boolean isRefused(Throwable failure) {
    return isRefusedByReader(failure) || thrownByApplication(failure).isPresent();
  }

  /** Whether a reader says that the input is wrong, or has run out of stack on its depth. */
  private boolean isRefusedByReader(Throwable failure) {
    return Causes.any(
        Causes.of(failure),
        cause -> Readers.isFailure(cause) || Readers.isAboutBytes(cause) || isTooDeep(cause));
  }

  /**
   * The innermost frames show only where the stack happened to run out. The outer half of those
   * that are kept shows what has filled it.
   */
  private boolean isTooDeep(Throwable cause) {
    if (!(cause instanceof StackOverflowError)) {
      return false;
    }
    StackTraceElement[] frames = Causes.frames(cause);
    return Frames.isUnder(cause, Readers.PACKAGES)
        && Stream.of(frames)
            .skip(frames.length / 2)
            .noneMatch(frame -> Frames.isIn(frame, Readers.BUILDING));
  }

  /** A reader's exception that the application throws is a refusal too, unless its cause is not. */
  private boolean isWrapper(Throwable cause) {
    Throwable inner = Causes.cause(cause);
    return cause instanceof UnreadableInput
        || Readers.isFailure(cause)
        || wrappers.isWrapper(cause)
        || (cause.getClass() == RuntimeException.class
            && inner != null
            && Causes.message(cause).equals(Causes.describe(inner)));
  }

  /** The JDK and other libraries work for whichever of the two has called them. */
  private boolean isThrownByApplication(Throwable cause) {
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
      if (Frames.isIn(frame, Readers.PACKAGES)) {
        return RestClients.isDuringCall(cause);
      } else if (applicationCode.contains(frame.getClassName())) {
        return true;
      }
    }
    return true;
  }
}
