package dev.catchment.internal.servlet;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The container's context, where pages are configured. It hands out the watched request and
 * response, and with a page due, completing becomes a dispatch, which brings a container's thread.
 */
final class WatchedAsync implements AsyncContext {
  private final AsyncContext real;
  private final WatchedRequest request;
  private final ServletResponse response;
  private final ServletFailures failures;
  private final AtomicBoolean resumed = new AtomicBoolean();
  private volatile boolean endedByContainer;

  private WatchedAsync(
      AsyncContext real,
      WatchedRequest request,
      ServletResponse response,
      ServletFailures failures) {
    this.real = real;
    this.request = request;
    this.response = response;
    this.failures = failures;
  }

  static WatchedAsync of(
      AsyncContext real,
      WatchedRequest request,
      ServletResponse response,
      ServletFailures failures) {
    WatchedAsync watched = new WatchedAsync(real, request, response, failures);
    // GlassFish sets the status of a listener's response to 200, unless that is no HTTP response.
    real.addListener(watched.relay(null), request, new ServletResponseWrapper(response));
    return watched;
  }

  /** This, or one like it for the context of a later cycle. */
  AsyncContext standInFor(AsyncContext other) {
    if (other == null) {
      return other;
    }
    return other == real ? this : new WatchedAsync(other, request, response, failures);
  }

  boolean isEndedByContainer() {
    return endedByContainer;
  }

  @Override
  public void complete() {
    if (!failures.isDue() && !resumed.get()) {
      real.complete();
    } else if (!resumed.getAndSet(true)) {
      request.setAttribute(WatchedRequest.RESUME, failures);
      real.dispatch();
    }
  }

  @Override
  public ServletRequest getRequest() {
    return watched(real.getRequest());
  }

  @Override
  public ServletResponse getResponse() {
    return watched(real.getResponse());
  }

  private AsyncEvent watched(AsyncEvent event) {
    return new AsyncEvent(
        standInFor(event.getAsyncContext()),
        watched(event.getSuppliedRequest()),
        watched(event.getSuppliedResponse()),
        event.getThrowable());
  }

  private ServletRequest watched(ServletRequest supplied) {
    return supplied == request.getRequest() ? request : supplied;
  }

  private ServletResponse watched(ServletResponse supplied) {
    return response instanceof ServletResponseWrapper wrapper && supplied == wrapper.getResponse()
        ? response
        : supplied;
  }

  @Override
  public boolean hasOriginalRequestAndResponse() {
    return real.hasOriginalRequestAndResponse()
        || (getRequest() == request && getResponse() == response);
  }

  @Override
  public void dispatch() {
    real.dispatch();
  }

  @Override
  public void dispatch(String path) {
    real.dispatch(path);
  }

  @Override
  public void dispatch(ServletContext context, String path) {
    real.dispatch(context, path);
  }

  @Override
  public void start(Runnable task) {
    real.start(task);
  }

  @Override
  public void addListener(AsyncListener listener) {
    real.addListener(relay(listener));
  }

  @Override
  public void addListener(
      AsyncListener listener, ServletRequest request, ServletResponse response) {
    real.addListener(relay(listener), request, response);
  }

  @Override
  public <T extends AsyncListener> T createListener(Class<T> type) throws ServletException {
    return real.createListener(type);
  }

  @Override
  public void setTimeout(long timeout) {
    real.setTimeout(timeout);
  }

  @Override
  public long getTimeout() {
    return real.getTimeout();
  }

  /** Payara keeps one context for all the cycles of a request. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WatchedAsync watched && watched.real.equals(real);
  }

  @Override
  public int hashCode() {
    return real.hashCode();
  }

  /**
   * Gives a listener events that name this context; without one, it only notes the end. A class
   * that implements the interface would be taken for a component by WildFly, with a warning.
   */
  private AsyncListener relay(@Nullable AsyncListener listener) {
    Object identity = new Object();
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return method.invoke(identity, arguments);
          }
          endedByContainer = false;
          if (listener == null && method.getName().equals("onTimeout") && failures.isDue()) {
            complete(); // nobody has after the sendError, and the container would send its own 500
          }
          try {
            return listener == null
                ? null
                : method.invoke(listener, watched((AsyncEvent) arguments[0]));
          } catch (InvocationTargetException e) {
            throw e.getTargetException();
          } finally {
            // A sendError after the listeners is the container's, and no dispatch can follow it.
            endedByContainer = method.getName().matches("onTimeout|onError");
          }
        };
    return (AsyncListener)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {AsyncListener.class}, handler);
  }
}
