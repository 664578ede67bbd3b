package dev.catchment.internal.pipeline;

import dev.catchment.ErrorDetail;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.log.FailureLog;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets the application's code run on this thread, which may be from anyone's pool.
 *
 * @param beanScopes begins what beans need, and gives what ends it
 */
public record ApplicationScope(
    ClassLoader loader, Function<@Nullable ErrorDetail, Runnable> beanScopes, FailureLog log) {

  public <T> T run(Supplier<T> work) {
    return run(null, work);
  }

  /** Runs a page or a handler, which can inject the failure. If it throws, that is logged. */
  public <T> Optional<T> show(String who, Failure failure, Callable<T> work) {
    return run(
        failure,
        () -> {
          try {
            return Optional.of(work.call());
          } catch (Throwable thrown) {
            log.broken(who, thrown, failure);
            return Optional.empty();
          }
        });
  }

  private <T> T run(@Nullable ErrorDetail shown, Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    Runnable end = beanScopes.apply(shown);
    try {
      return work.get();
    } finally {
      end.run();
      thread.setContextClassLoader(before);
    }
  }
}
