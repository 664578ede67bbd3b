package dev.catchment.internal.rules;

import dev.catchment.Abort;
import dev.catchment.HttpError;
import dev.catchment.HttpStatus;
import dev.catchment.Problem;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.rules.Verdict.Severity;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.text.Language;
import jakarta.ws.rs.WebApplicationException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Exceptions that state their own status: {@link HttpError} and {@link HttpStatus}. */
public final class HttpErrorRule implements Rule {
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
    return Optional.of(
        exception instanceof HttpError error
            ? implemented(exception, error, status)
            : annotated(exception, annotation));
  }

  private static Verdict implemented(Throwable exception, HttpError error, int status) {
    boolean expose = error.expose();
    Problem given = exception instanceof Abort abort ? abort.problem().orElse(null) : null;
    Problem problem;
    if (given == null) {
      problem = Problem.of(status).withDetail(expose ? detail(exception) : null);
    } else {
      problem = expose ? given : Problem.of(status).withType(given.type()).withTitle(given.title());
    }
    return verdict(problem, expose).withHeaders(copy(error.headers()));
  }

  private static Verdict annotated(Throwable exception, HttpStatus annotation) {
    boolean expose =
        switch (annotation.expose()) {
          case BELOW_500 -> annotation.value() < 500;
          case ALWAYS -> true;
          case NEVER -> false;
        };
    Problem problem =
        Problem.of(annotation.value())
            .withType(URI.create(annotation.type()))
            .withDetail(expose ? detail(exception) : null);
    return verdict(
        annotation.title().isEmpty() ? problem : problem.withTitle(annotation.title()), expose);
  }

  private static Verdict verdict(Problem problem, boolean exposed) {
    return exposed ? Verdict.of(problem).logged(Severity.ROUTINE, "") : Verdict.of(problem);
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
