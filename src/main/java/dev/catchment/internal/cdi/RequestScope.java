package dev.catchment.internal.cdi;

import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.context.control.RequestContextController;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.BeanManager;
import java.util.function.BiConsumer;

/** Neither server has a request scope on the thread that completes an asynchronous request. */
final class RequestScope {
  private RequestScope() {}

  static Runnable ensure(BeanManager manager, BiConsumer<String, Throwable> warnings) {
    try {
      if (!isActive(manager)) {
        Instance<RequestContextController> controllers =
            manager.createInstance().select(RequestContextController.class);
        RequestContextController controller = controllers.get();
        controller.activate();
        return () -> {
          try {
            controller.deactivate();
          } catch (RuntimeException e) {
            warnings.accept("A request scope could not be ended", e);
          }
        };
      }
    } catch (RuntimeException e) {
      warnings.accept("A request scope could not be started", e);
    }
    return () -> {};
  }

  private static boolean isActive(BeanManager manager) {
    try {
      return manager.getContext(RequestScoped.class).isActive();
    } catch (ContextNotActiveException e) {
      return false;
    }
  }
}
