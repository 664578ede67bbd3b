package dev.catchment.internal.rules;

import dev.catchment.Abort;
import dev.catchment.HttpError;
import dev.catchment.HttpStatus;
import dev.catchment.Problem;
import dev.catchment.internal.declared.DeclaredError;
import dev.catchment.internal.declared.DeclaredErrors;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.WebApplicationException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Exceptions that state their own status: {@link HttpError} and {@link HttpStatus}. */
public record HttpErrorRule(DeclaredErrors errors) implements Rule {
  /**
   * Whether the exception says what the reply should be, also as a {@link WebApplicationException}.
   */
  public static boolean hasOwnStatus(Throwable exception) {
    return exception instanceof WebApplicationException
        || exception instanceof HttpError
        || exception.getClass().isAnnotationPresent(HttpStatus.class);
  }

  @Override
  public Optional<Verdict> apply(Throwable exception, Request request, Language language) {
    HttpStatus annotation = exception.getClass().getAnnotation(HttpStatus.class);
    if (!(exception instanceof HttpError) && annotation == null) {
      return Optional.empty();
    }
    int status = exception instanceof HttpError error ? error.status() : annotation.value();
    if (status < 300 || status > 599) {
      return Optional.of(Verdict.unexpected("its status, " + status + ", is not from 300 to 599"));
    }
    DeclaredError declared = errors.of(exception.getClass());
    boolean expose = exception instanceof HttpError error ? error.expose() : declared.isExposed();
    Verdict verdict =
        Verdict.of(declared.applyTo(problem(exception, status, expose)))
            .withDeclared(expose ? declared : declared.withoutMembers());
    if (exception instanceof HttpError error) {
      verdict = verdict.withHeaders(copy(error.headers()));
    }
    return Optional.of(expose ? verdict.logged(Severity.ROUTINE, "") : verdict);
  }

  private static Problem problem(Throwable exception, int status, boolean expose) {
    Problem given = exception instanceof Abort abort ? abort.problem().orElse(null) : null;
    if (given == null) {
      return Problem.of(status).withDetail(expose ? detail(exception) : null);
    }
    return expose ? given : Problem.of(status).withType(given.type()).withTitle(given.title());
  }

  /** The message, unless it is only what {@code new Exception(cause)} makes of the cause. */
  static @Nullable String detail(Throwable exception) {
    String message = Causes.message(exception);
    Throwable cause = Causes.cause(exception);
    return message.isEmpty() || (cause != null && message.equals(Causes.describe(cause)))
        ? null
        : message;
  }

  private static Map<String, List<Object>> copy(@Nullable Map<String, List<String>> headers) {
    Map<String, List<Object>> copy = new LinkedHashMap<>();
    if (headers != null) {
      headers.forEach(
          (name, values) -> {
            if (name != null && values != null) {
              copy.put(name, new ArrayList<>(values));
            }
          });
    }
    return copy;
  }
}
