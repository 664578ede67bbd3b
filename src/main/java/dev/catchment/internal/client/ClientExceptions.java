package dev.catchment.internal.client;

import dev.catchment.HttpStatus;
import dev.catchment.Problem;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.text.Log;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the exception that a method of a MicroProfile Rest Client declares for a problem. */
public final class ClientExceptions {

  private ClientExceptions() {}

  /**
   * The exception of the {@code throws} clause that has the problem's code, marked as another
   * service's failure. It is empty if there is none, or if its constructor fails.
   */
  public static Optional<Throwable> declaredFor(Problem problem, int status, Method method) {
    for (Class<?> type : method.getExceptionTypes()) {
      HttpStatus annotation = type.getAnnotation(HttpStatus.class);
      if (annotation != null
          && !annotation.code().isEmpty()
          && problem.code().equals(Optional.of(annotation.code()))) {
        Throwable exception = create(type, problem);
        if (exception != null) {
          exception.addSuppressed(new UpstreamMark(status, problem));
          return Optional.of(exception);
        }
      }
    }
    return Optional.empty();
  }

  private static @Nullable Throwable create(Class<?> type, Problem problem) {
    try {
      Constructor<?> constructor = type.getConstructor(Problem.class);
      constructor.trySetAccessible(); // the class itself need not be public
      return (Throwable) constructor.newInstance(problem);
    } catch (NoSuchMethodException notMeantForClients) {
      return null;
    } catch (ReflectiveOperationException | LinkageError broken) {
      // The message is left out, because it may quote the other service's reply.
      Throwable cause = Objects.requireNonNullElse(broken.getCause(), broken);
      Log.warning(
          "The exception "
              + type.getName()
              + " cannot be made from a problem, so the call fails as without ProblemMapper: "
              + cause.getClass().getName()
              + Frames.firstOutsideJdk(cause).map(frame -> " at " + frame).orElse(""));
      return null;
    }
  }
}
