package dev.catchment.internal.core.rules.input;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.ProblemCode;
import dev.catchment.internal.core.rules.Rule;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.core.spi.JsonLibrary;
import dev.catchment.internal.core.spi.Meaning;
import dev.catchment.internal.core.spi.Vendors;
import dev.catchment.internal.core.unwrap.UnreadableInput;
import dev.catchment.internal.core.unwrap.UnreadableInput.Reason;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Pointers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.xml.sax.SAXParseException;

/** Says where the body is wrong, and never repeats the parser's words, which quote the input. */
public record UnreadableInputRule(Vendors vendors) implements Rule {
  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (!(exception instanceof UnreadableInput input)) {
      return Optional.empty();
    }
    Problem problem = problem(input.reason(), language);
    if (input.reason() != Reason.MALFORMED) {
      return verdict(problem, "unreadable input: " + name(input.reason()));
    }
    List<Throwable> causes = Causes.of(input);
    List<Long> position = position(causes);
    boolean syntax = causes.stream().anyMatch(cause -> vendors.is(cause, Meaning.SYNTAX_ERROR));
    JsonNames names = new JsonNames(request, vendors);
    List<String> path = syntax ? List.of() : path(input, causes, names);
    ErrorLocation location;
    String place;
    if (!path.isEmpty()) {
      location = ErrorLocation.about(path);
      place = Pointers.of(names.withoutKeys(input.expected(), path));
    } else if (!position.isEmpty()) {
      location = ErrorLocation.ABOUT_REQUEST.at(position.get(0), position.get(1));
      place = "line " + position.get(0) + ", column " + position.get(1);
    } else {
      return verdict(problem, "malformed body");
    }
    String detail = language.text(syntax ? "input.syntax" : "input.value");
    return verdict(
        problem.with("errors", List.of(location.saying(detail))), "malformed body, at " + place);
  }

  static Problem problem(Reason reason, Language language) {
    ProblemCode code =
        switch (reason) {
          case EMPTY -> ProblemCode.MISSING_BODY;
          case CHARSET -> ProblemCode.UNKNOWN_CHARSET;
          case MALFORMED -> ProblemCode.MALFORMED_BODY;
          case MULTIPART -> ProblemCode.MALFORMED_MULTIPART;
          case PART -> ProblemCode.MALFORMED_PART;
          case PARAMETER -> ProblemCode.BAD_PARAMETER;
        };
    return code.problem(400).withDetail(language.text("input." + name(reason)));
  }

  private static String name(Reason reason) {
    return reason.name().toLowerCase(Locale.ROOT);
  }

  private static Optional<Verdict> verdict(Problem problem, String note) {
    return Optional.of(Verdict.of(problem).logged(Verdict.Severity.ROUTINE, note));
  }

  private List<Long> position(List<Throwable> causes) {
    for (Throwable cause : causes) {
      List<Long> position =
          vendors.first(JsonLibrary.class, library -> library.position(cause)).orElse(List.of());
      if (cause instanceof SAXParseException xml) {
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

  private List<String> path(UnreadableInput input, List<Throwable> causes, JsonNames json) {
    return told(causes, JsonLibrary::path)
        .findFirst()
        .or(() -> Optional.of(input.path()).filter(path -> !path.isEmpty()))
        .orElseGet(
            () ->
                json.upToFirstContainer(
                    input.expected(), told(causes, JsonLibrary::property).toList()));
  }

  private <T> Stream<T> told(
      List<Throwable> causes, BiFunction<JsonLibrary, Throwable, Optional<T>> question) {
    return causes.stream()
        .flatMap(
            cause ->
                vendors
                    .first(JsonLibrary.class, library -> question.apply(library, cause))
                    .stream());
  }
}
