package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Exchange;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Carries the exchange inward, and learns when an asynchronous request ends. */
final class WatchedRequest extends HttpServletRequestWrapper {
  /** The attribute that marks a dispatch made only to send the error. */
  static final String RESUME = "dev.catchment.resume";

  private final ServletTransport transport;
  private volatile @Nullable AsyncContext async;

  WatchedRequest(HttpServletRequest request, ServletTransport transport) {
    super(request);
    this.transport = transport;
  }

  /** Not a real attribute, whose listeners every successful request would pay for. */
  @Override
  public @Nullable Object getAttribute(String name) {
    return Exchange.PROPERTY.equals(name) ? transport.exchange() : super.getAttribute(name);
  }

  @Override
  public AsyncContext startAsync() {
    return watch(super.startAsync());
  }

  @Override
  public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
    return watch(super.startAsync(request, response));
  }

  @Override
  public AsyncContext getAsyncContext() {
    AsyncContext watched = async;
    return watched == null ? super.getAsyncContext() : watched;
  }

  boolean wentAsync() {
    return async != null;
  }

  void completeIfAsync() {
    if (wentAsync() && isAsyncStarted()) {
      getAsyncContext().complete();
    }
  }

  /** With an error to send, completing becomes a dispatch, which brings a container's thread. */
  private AsyncContext watch(AsyncContext real) {
    AtomicBoolean resumed = new AtomicBoolean();
    AsyncContext watched =
        (AsyncContext)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {AsyncContext.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("complete")
                      && (resumed.get() || transport.hasWork())) {
                    if (!resumed.getAndSet(true)) {
                      setAttribute(RESUME, transport);
                      real.dispatch();
                    }
                    return null;
                  }
                  if (method.getName().equals("getResponse")
                      && real.hasOriginalRequestAndResponse()) {
                    return transport.response();
                  }
                  try {
                    return method.invoke(real, arguments);
                  } catch (InvocationTargetException e) {
                    throw e.getTargetException();
                  }
                });
    async = watched;
    return watched;
  }
}
