package dev.catchment.internal.core.rules.input;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.Rule;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.core.unwrap.UnreadableInput;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.vendor.Jackson;
import dev.catchment.internal.vendor.Yasson;
import jakarta.json.stream.JsonParsingException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.xml.sax.SAXParseException;

/** Says where the body is wrong, and never repeats the parser's words, which quote the input. */
public final class UnreadableInputRule implements Rule {
  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (!(exception instanceof UnreadableInput input)) {
      return Optional.empty();
    }
    String reason = input.reason().name().toLowerCase(Locale.ROOT);
    Problem problem = Problem.of(400).withDetail(language.text("input." + reason));
    if (input.reason() != UnreadableInput.Reason.MALFORMED) {
      return verdict(problem, "unreadable input: " + reason);
    }
    List<Throwable> causes = Causes.of(input);
    List<Long> position = position(causes);
    boolean syntax = causes.stream().anyMatch(UnreadableInputRule::isSyntaxError);
    JsonNames names = new JsonNames(request);
    List<String> path = syntax ? List.of() : path(input, causes, names);
    ErrorLocation location;
    String place;
    if (!path.isEmpty()) {
      location = ErrorLocation.about(path);
      place = ErrorLocation.pointer(names.withoutKeys(input.expected(), path));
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

  private static Optional<Verdict> verdict(Problem problem, String note) {
    return Optional.of(Verdict.of(problem).logged(Verdict.Severity.ROUTINE, note));
  }

  private static boolean isSyntaxError(Throwable cause) {
    return cause instanceof JsonParsingException
        || cause instanceof SAXParseException
        || Jackson.isSyntaxError(cause);
  }

  private static List<Long> position(List<Throwable> causes) {
    for (Throwable cause : causes) {
      List<Long> position = Jackson.position(cause);
      if (cause instanceof JsonParsingException json && json.getLocation() != null) {
        position =
            List.of(json.getLocation().getLineNumber(), json.getLocation().getColumnNumber());
      } else if (cause instanceof SAXParseException xml) {
        position = List.of((long) xml.getLineNumber(), (long) xml.getColumnNumber());
      }
      if (position.size() == 2 && position.get(0) > 0 && position.get(1) > 0) {
        return position;
      }
    }
    return List.of();
  }

  private static List<String> path(UnreadableInput input, List<Throwable> causes, JsonNames json) {
    for (Throwable cause : causes) {
      List<String> path = Jackson.path(cause);
      if (!path.isEmpty()) {
        return path;
      }
    }
    if (!input.path().isEmpty()) {
      return input.path();
    }
    List<String> names =
        causes.stream().flatMap(cause -> Yasson.property(Causes.message(cause)).stream()).toList();
    return json.upToFirstContainer(input.expected(), names);
  }
}
