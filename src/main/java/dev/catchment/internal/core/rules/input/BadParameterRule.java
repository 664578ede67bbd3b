package dev.catchment.internal.core.rules.input;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.Rule;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.core.unwrap.Causes;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Parameter;
import dev.catchment.internal.vendor.Resteasy;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import java.util.Optional;

/** A parameter that could not be converted to its Java type. */
public final class BadParameterRule implements Rule {
  private final int queryStatus;

  public BadParameterRule(int queryStatus) {
    this.queryStatus = queryStatus;
  }

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    return parameterOf(exception)
        .map(
            parameter ->
                Verdict.of(problem(parameter, language))
                    .logged(Verdict.Severity.ROUTINE, "in the " + parameter));
  }

  /** Empty unless this is the runtime's exception for a parameter that it could not convert. */
  public static Optional<Parameter> parameterOf(Throwable exception) {
    return exception instanceof WebApplicationException
        ? Jersey.badParameter(exception).or(() -> Resteasy.badParameter(Causes.message(exception)))
        : Optional.empty();
  }

  private Problem problem(Parameter parameter, Language language) {
    if (parameter.in().equals("path")) {
      return Problem.of(404);
    }
    boolean inUri = parameter.in().equals("query") || parameter.in().equals("matrix");
    return Problem.of(inUri ? queryStatus : 400)
        .with(
            "errors", List.of(ErrorLocation.about(parameter).saying(language.text("input.value"))));
  }
}
