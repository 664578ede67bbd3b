package dev.catchment.internal.input;

import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.rules.Rule;
import dev.catchment.internal.rules.Verdict;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.text.Language;
import java.util.List;
import java.util.Optional;

/** A parameter that could not be converted to its Java type. */
public record BadParameterRule(
    int queryStatus, Conversions conversions, InputBlame blame, RestRuntime runtime)
    implements Rule {
  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    Parameter parameter = runtime.badParameter(exception).orElse(null);
    if (parameter == null) {
      return Optional.empty();
    }
    Verdict verdict =
        blame.noteDoubt(
            Verdict.of(ProblemCode.BAD_PARAMETER.problem(status(parameter)))
                .logged(Verdict.Severity.ROUTINE, "in the " + parameter),
            exception,
            request);
    if (parameter.name().isEmpty()) {
      return Optional.of(verdict);
    }
    return Optional.of(
        verdict.explained(
            bare -> {
              Expected expected = conversions.expected(exception, parameter, request);
              return bare.with(
                  "errors", List.of(ErrorLocation.about(parameter).toEntry(expected, language)));
            }));
  }

  private int status(Parameter parameter) {
    return switch (parameter.in()) {
      case "path" -> 404;
      case "query", "matrix" -> queryStatus;
      default -> 400;
    };
  }
}
