package dev.catchment.internal.pipeline;

import dev.catchment.ErrorDetail;
import org.jspecify.annotations.Nullable;

/** Lets the application's code run on this thread, which may be from anyone's pool. */
public record ApplicationScope(ClassLoader loader, Beans beans) {

  /**
   * Sets the application's class loader, and makes sure of a request scope. The result undoes both.
   *
   * @param shown the failure that a page or a handler can inject
   */
  public Runnable enter(@Nullable ErrorDetail shown) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    Runnable endRequestScope = beans.enter(shown);
    return () -> {
      endRequestScope.run();
      thread.setContextClassLoader(before);
    };
  }
}
