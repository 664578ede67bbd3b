package dev.catchment.internal.rules;

import dev.catchment.Problem;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.runtime.Dropwizard;
import dev.catchment.internal.runtime.Jetty;
import dev.catchment.internal.runtime.RestClients;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.runtime.Resteasy;
import dev.catchment.internal.runtime.Tomcat;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Jakarta REST's own exceptions, from the application or from routing. */
public record WebApplicationRule(ApplicationCode applicationCode, RestRuntime runtime)
    implements Rule {
  /** What a runtime means by a status. The application may mean anything. */
  private static final Map<Integer, ProblemCode> CODES =
      Map.of(
          400, ProblemCode.MALFORMED_REQUEST,
          401, ProblemCode.UNAUTHENTICATED,
          404, ProblemCode.NOT_FOUND,
          405, ProblemCode.METHOD_NOT_ALLOWED,
          406, ProblemCode.NOT_ACCEPTABLE,
          413, ProblemCode.TOO_LARGE,
          415, ProblemCode.UNSUPPORTED_MEDIA_TYPE,
          500, ProblemCode.INTERNAL_ERROR);

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (!(exception instanceof WebApplicationException thrown)) {
      return clientErrorStatus(exception, runtime)
          .map(status -> explained(Verdict.of(ofRuntime(status)), request, language));
    }
    Response response = thrown.getResponse();
    int status = response.getStatus();
    String detail = status / 100 == 4 ? messageOfApplication(thrown, status) : null;
    boolean byRuntime =
        detail == null && CODES.containsKey(status) && isThrownByRuntime(thrown, status, request);
    Verdict verdict =
        Verdict.of(byRuntime ? ofRuntime(status) : Problem.of(status).withDetail(detail))
            .withHeaders(response.getMetadata());
    if (status < 300 || response.hasEntity()) {
      return Optional.of(verdict.withEntity(response.getEntity()));
    } else if (status == 500 && byRuntime) {
      return Optional.of(verdict.logged(Severity.UNEXPECTED, ""));
    }
    boolean isUnexplained = byRuntime || (status == 405 && detail == null);
    return Optional.of(isUnexplained ? explained(verdict, request, language) : verdict);
  }

  /** Adds what is wrong with the request, which the runtime's exception does not say. */
  private static Verdict explained(Verdict verdict, Request request, Language language) {
    return verdict.explained(
        bare ->
            bare.problem().status() == 400
                ? bare.withProblem(MalformedHeaders.addTo(bare.problem(), request, language), null)
                : SupportedAlternatives.addTo(bare, request, language));
  }

  /** The 4xx that the runtime or its host would answer an exception of its own with. */
  public static Optional<Integer> clientErrorStatus(Throwable exception, RestRuntime runtime) {
    return runtime
        .clientErrorStatus(exception)
        .or(() -> Tomcat.clientErrorStatus(exception))
        .or(() -> Jetty.clientErrorStatus(exception))
        .or(() -> Dropwizard.clientErrorStatus(exception))
        .filter(status -> status / 100 == 4 && !RestClients.isDuringCall(exception));
  }

  private static Problem ofRuntime(int status) {
    ProblemCode code = CODES.get(status);
    return code == null ? Problem.of(status) : code.problem(status);
  }

  private @Nullable String messageOfApplication(Throwable exception, int status) {
    String text = HttpErrorRule.detail(exception);
    return text == null
            || text.startsWith("HTTP " + status)
            || Causes.message(exception).startsWith(Resteasy.MESSAGE)
            || isThrownByRuntime(exception, applicationCode)
        ? null
        : text;
  }

  /** A 404 is too common to have its frames read. It is routing's if no resource was found. */
  private boolean isThrownByRuntime(Throwable exception, int status, Request request) {
    return Causes.message(exception).startsWith(Resteasy.MESSAGE)
        || (status == 404
            ? request.resource().isEmpty()
            : isThrownByRuntime(exception, applicationCode));
  }

  /** Whether the server's code, not the application's, made the exception. */
  static boolean isThrownByRuntime(Throwable exception, ApplicationCode applicationCode) {
    StackTraceElement[] frames = Causes.frames(exception);
    return !applicationCode.contains(
        frames.length > 0 ? frames[0].getClassName() : exception.getClass().getName());
  }
}
