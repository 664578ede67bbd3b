package dev.catchment.internal.core.rules;

import dev.catchment.Problem;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.rules.Verdict.Severity;
import dev.catchment.internal.core.spi.ApplicationCode;
import dev.catchment.internal.core.spi.Meaning;
import dev.catchment.internal.core.spi.RestRuntime;
import dev.catchment.internal.core.spi.Vendors;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Jakarta REST's own exceptions, from the application or from routing. */
public record WebApplicationRule(ApplicationCode applicationCode, Vendors vendors) implements Rule {
  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    if (!(exception instanceof WebApplicationException thrown)) {
      return vendors
          .first(RestRuntime.class, runtime -> runtime.clientErrorStatus(exception))
          .map(status -> Verdict.of(Problem.of(status)));
    }
    Response response = thrown.getResponse();
    int status = response.getStatus();
    String detail = status / 100 == 4 ? applicationsText(thrown, status) : null;
    Verdict verdict = Verdict.of(Problem.of(status).withDetail(detail));
    if (status < 300 || response.hasEntity()) {
      verdict = verdict.withEntity(response.getEntity());
    } else if (status == 500 && isRuntimes(thrown, applicationCode)) {
      verdict = verdict.logged(Severity.UNEXPECTED, "");
    }
    return Optional.of(verdict.withHeaders(response.getMetadata()));
  }

  private @Nullable String applicationsText(Throwable exception, int status) {
    String text = HttpErrorRule.detail(exception);
    return text == null
            || text.startsWith("HTTP " + status)
            || vendors.is(exception, Meaning.RUNTIME_MESSAGE)
            || isRuntimes(exception, applicationCode)
        ? null
        : text;
  }

  /** Whether the server's code, not the application's, made the exception. */
  static boolean isRuntimes(Throwable exception, ApplicationCode applicationCode) {
    StackTraceElement[] frames = Causes.frames(exception);
    return !applicationCode.contains(
        frames.length > 0 ? frames[0].getClassName() : exception.getClass().getName());
  }
}
