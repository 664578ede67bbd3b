package dev.catchment.internal.declared;

import dev.catchment.HttpError;
import dev.catchment.HttpStatus;
import dev.catchment.Problem;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an exception class says of its reply, with {@link HttpStatus} and {@link ProblemMember}.
 *
 * @param annotation null for an {@link HttpError} that only has members
 */
public record DeclaredError(
    Class<?> exception, @Nullable HttpStatus annotation, List<DeclaredMember> members) {

  /** {@code faults} hears of each member that cannot be sent. */
  public static DeclaredError of(Class<?> exception, Consumer<String> faults) {
    HttpStatus annotation = exception.getAnnotation(HttpStatus.class);
    if (annotation != null
        && annotation.code().isEmpty()
        && HttpError.class.isAssignableFrom(exception)) {
      annotation = null;
    }
    try {
      return new DeclaredError(exception, annotation, DeclaredMember.allOf(exception, faults));
    } catch (LinkageError | TypeNotPresentException missingClass) {
      faults.accept("its methods cannot be read, so no @ProblemMember is sent: " + missingClass);
      return new DeclaredError(exception, annotation, List.of());
    }
  }

  public Optional<String> code() {
    return Optional.ofNullable(annotation).map(HttpStatus::code).filter(code -> !code.isEmpty());
  }

  /** Whether the annotation lets the message and the members reach the client. */
  public boolean isExposed() {
    return annotation != null
        && switch (annotation.expose()) {
          case BELOW_500 -> annotation.value() < 500;
          case ALWAYS -> true;
          case NEVER -> false;
        };
  }

  public DeclaredError withoutMembers() {
    return new DeclaredError(exception, annotation, List.of());
  }

  /**
   * Gives a problem the declared code, and the declared type and title unless it has its own. This
   * throws if the declared type is no URI.
   */
  public Problem applyTo(Problem given) {
    if (annotation == null) {
      return given;
    }
    Problem bare = Problem.of(given.status());
    Problem problem =
        given.type().equals(bare.type()) ? given.withType(URI.create(annotation.type())) : given;
    if (!annotation.title().isEmpty() && given.title().equals(bare.title())) {
      problem = problem.withTitle(annotation.title());
    }
    return annotation.code().isEmpty() ? problem : problem.with("code", annotation.code());
  }

  /**
   * The problem that OpenAPI and the catalog show for the class. It is empty unless the annotation
   * declares a valid 4xx or 5xx.
   */
  public Optional<Problem> documentedProblem() {
    try {
      return annotation == null || annotation.value() < 400
          ? Optional.empty()
          : Optional.of(applyTo(Problem.of(annotation.value())));
    } catch (IllegalArgumentException badStatusOrType) {
      return Optional.empty(); // such an exception is an unexpected failure, whose record says why
    }
  }

  /** The members that OpenAPI and the catalog show. */
  public List<DeclaredMember> exposedMembers() {
    return isExposed() ? members : List.of();
  }

  /**
   * The most general class that has this code. The code belongs to that class and its subclasses.
   */
  public Class<?> ownerOfCode() {
    Class<?> owner = exception;
    for (Class<?> type = exception; type != null; type = type.getSuperclass()) {
      HttpStatus above = type.getAnnotation(HttpStatus.class);
      if (above != null && code().equals(Optional.of(above.code()))) {
        owner = type;
      }
    }
    return owner;
  }
}
