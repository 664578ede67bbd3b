package dev.catchment.internal.input;

import dev.catchment.internal.input.UnreadableInput.Reason;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Pointers;
import jakarta.json.stream.JsonParsingException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.xml.sax.SAXParseException;

/** Says where the body is wrong, and never repeats the parser's words, which quote the input. */
public record UnreadableInputRule(InputBlame blame) implements Rule {
  private static final Set<String> JSON_P = Set.of("jakarta.json.stream.JsonParsingException");

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (!(exception instanceof UnreadableInput input)) {
      return Optional.empty();
    }
    Verdict verdict = badRequest(input.reason(), language);
    verdict =
        input.reason() == Reason.MALFORMED
            ? verdict
                .logged(Severity.ROUTINE, "malformed body")
                .explained(bare -> withPlace(bare, input, request, language))
            : verdict.logged(Severity.ROUTINE, "unreadable input: " + name(input.reason()));
    return Optional.of(blame.noteDoubt(verdict, exception, request));
  }

  private static Verdict withPlace(
      Verdict bare, UnreadableInput input, Request request, Language language) {
    List<Throwable> causes = Causes.of(input);
    List<Long> position = position(causes);
    boolean syntax = Causes.any(causes, Readers::isSyntaxError);
    JsonNames names = new JsonNames(request);
    // A body that begins as another type than is wanted is wrong however it goes on.
    BadValue bad =
        (syntax
                ? input.badValue().filter(value -> value.path().isEmpty())
                : badValue(input, request, names))
            .orElse(null);
    ErrorLocation location;
    String place;
    if (bad != null) {
      location = ErrorLocation.about(bad.path());
      place = Pointers.of(names.withoutKeys(input.expected(), bad.path()));
    } else if (!position.isEmpty()) {
      location = ErrorLocation.at(position.get(0), position.get(1));
      place = "line " + position.get(0) + ", column " + position.get(1);
    } else {
      return bare;
    }
    Expected expected =
        bad != null ? bad.expected() : syntax ? Expected.WELL_FORMED : Expected.UNKNOWN;
    return bare.with("errors", List.of(location.toEntry(expected, language)))
        .logged(Severity.ROUTINE, bare.note() + ", at " + place);
  }

  static Verdict badRequest(Reason reason, Language language) {
    ProblemCode code =
        switch (reason) {
          case EMPTY -> ProblemCode.MISSING_BODY;
          case CHARSET -> ProblemCode.UNKNOWN_CHARSET;
          case MALFORMED -> ProblemCode.MALFORMED_BODY;
          case MULTIPART -> ProblemCode.MALFORMED_MULTIPART;
          case PART -> ProblemCode.MALFORMED_PART;
          case PARAMETER -> ProblemCode.BAD_PARAMETER;
        };
    Verdict verdict = code.verdict(language);
    return reason == Reason.EMPTY
        ? verdict.with(
            "errors", List.of(ErrorLocation.about(List.of()).toEntry(Expected.BODY, language)))
        : verdict;
  }

  private static String name(Reason reason) {
    return reason.name().toLowerCase(Locale.ROOT);
  }

  private static List<Long> position(List<Throwable> causes) {
    for (Throwable cause : causes) {
      List<Long> position = Jackson.position(cause);
      if (Types.isA(cause, JSON_P)
          && cause instanceof JsonParsingException json
          && json.getLocation() != null) {
        position =
            List.of(json.getLocation().getLineNumber(), json.getLocation().getColumnNumber());
      } else if (cause instanceof SAXParseException xml) {
        position = List.of((long) xml.getLineNumber(), (long) xml.getColumnNumber());
      } else if (cause instanceof XMLStreamException xml && xml.getLocation() != null) {
        position =
            List.of(
                (long) xml.getLocation().getLineNumber(),
                (long) xml.getLocation().getColumnNumber());
      }
      if (position.size() == 2 && position.get(0) > 0 && position.get(1) > 0) {
        return position;
      }
    }
    return List.of();
  }

  /** An empty path means the body itself only if something is known to be expected there. */
  private static Optional<BadValue> badValue(
      UnreadableInput input, Request request, JsonNames json) {
    if (input.badValue().isPresent()) {
      return input.badValue();
    }
    List<Throwable> causes = Causes.of(input);
    List<String> path =
        causes.stream()
            .flatMap(cause -> Jackson.path(cause).stream())
            .findFirst()
            .orElseGet(
                () ->
                    json.upToFirstContainer(
                        input.expected(),
                        causes.stream()
                            .flatMap(cause -> Yasson.property(cause).stream())
                            .toList()));
    Expected expected =
        request
            .providers()
            .flatMap(
                providers ->
                    causes.stream()
                        .flatMap(
                            cause -> Jackson.expected(cause, input.expected(), providers).stream())
                        .findFirst())
            .orElse(Expected.UNKNOWN);
    return path.isEmpty() && expected.cause() == Expected.Cause.INVALID_VALUE
        ? Optional.empty()
        : Optional.of(new BadValue(path, expected));
  }
}
