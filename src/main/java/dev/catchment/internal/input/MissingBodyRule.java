package dev.catchment.internal.input;

import dev.catchment.internal.input.UnreadableInput.Reason;
import dev.catchment.internal.request.BodyParameter;
import dev.catchment.internal.request.DeclaredParameter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.runtime.Jersey;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.text.Language;
import java.io.File;
import java.io.InputStream;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A resource that got null for its body or a part, and stumbled. The log has the frame, in case of
 * a bug.
 */
public record MissingBodyRule(RestRuntime runtime) implements Rule {
  private static final Set<Class<?>> RAW =
      Set.of(String.class, byte[].class, InputStream.class, Reader.class, File.class);

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    boolean missing = request.isBodyMissing();
    boolean isCausedByNull =
        exception instanceof NullPointerException
            ? missing || hidesParts(request)
            : missing && isNullEntity(exception);
    if (!isCausedByNull) {
      return Optional.empty();
    }
    String frame = Frames.firstOutsideJdk(exception).map(found -> ", at " + found).orElse("");

    return Optional.of(
        UnreadableInputRule.badRequest(missing ? Reason.EMPTY : Reason.MULTIPART, language)
            .logged(
                Verdict.Severity.NOTABLE,
                (missing
                        ? "the body was null"
                        : "the multipart body had no boundary, or a part no name")
                    + frame));
  }

  /** JPA refuses to persist or merge null as it refuses any other object that is no entity. */
  private static boolean isNullEntity(Throwable exception) {
    return exception.getClass() == IllegalArgumentException.class
        && Causes.message(exception).contains("null")
        && Stream.of(Causes.frames(exception))
            .map(StackTraceElement::getMethodName)
            .anyMatch(method -> method.equals("persist") || method.equals("merge"));
  }

  /** Whether the body is broken in a way that makes a runtime pass null for a part. */
  private boolean hidesParts(Request request) {
    return request.isMultipart()
        && takesParts(request)
        && (!String.valueOf(request.header("Content-Type"))
                .toLowerCase(Locale.ROOT)
                .contains("boundary=")
            || (runtime instanceof Jersey jersey && jersey.hasUnnamedPart(request.body())));
  }

  /** A parameter that takes the bytes as they are does not care about their form. */
  private static boolean takesParts(Request request) {
    return DeclaredParameter.of(request).stream()
            .anyMatch(declared -> declared.parameter().in().equals("form"))
        || request.resource().stream()
            .flatMap(BodyParameter::of)
            .anyMatch(body -> !RAW.contains(body.type()) || body.isNamedPart());
  }
}
