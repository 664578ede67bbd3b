package dev.catchment.internal.core.rules.input;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Parameter;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.ProblemCode;
import dev.catchment.internal.core.rules.Rule;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.core.spi.Vendors;
import dev.catchment.internal.support.text.Language;
import java.util.List;
import java.util.Optional;

/** A parameter that could not be converted to its Java type. */
public record BadParameterRule(int queryStatus, Vendors vendors) implements Rule {

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    return vendors
        .badParameter(exception)
        .map(
            parameter ->
                Verdict.of(problem(parameter, language))
                    .logged(Verdict.Severity.ROUTINE, "in the " + parameter));
  }

  private Problem problem(Parameter parameter, Language language) {
    if (parameter.in().equals("path")) {
      return ProblemCode.BAD_PARAMETER.problem(404);
    }
    boolean inUri = parameter.in().equals("query") || parameter.in().equals("matrix");
    return ProblemCode.BAD_PARAMETER
        .problem(inUri ? queryStatus : 400)
        .with(
            "errors", List.of(ErrorLocation.about(parameter).saying(language.text("input.value"))));
  }
}
