package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.runtime.Container;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import org.jspecify.annotations.Nullable;

/** Carries the exchange inward, and knows whether the request has gone asynchronous. */
final class WatchedRequest extends HttpServletRequestWrapper {
  /** The attribute that marks a dispatch made only to send the error. */
  static final String RESUME = "dev.catchment.resume";

  private final Exchange exchange;
  private final ServletFailures failures;
  private final Container container;
  private @Nullable ServletResponse response;
  private volatile @Nullable AsyncContext async;

  WatchedRequest(
      HttpServletRequest request,
      Exchange exchange,
      ServletFailures failures,
      Container container) {
    super(request);
    this.exchange = exchange;
    this.failures = failures;
    this.container = container;
  }

  void pairWith(ServletResponse watched) {
    response = watched;
  }

  /**
   * Not a real attribute, of which listeners would hear. An included resource does not get it,
   * because the response is not its to replace.
   */
  @Override
  public @Nullable Object getAttribute(String name) {
    return Exchange.PROPERTY.equals(name) && !isIncluding() ? exchange : super.getAttribute(name);
  }

  boolean isIncluding() {
    return getDispatcherType() == DispatcherType.INCLUDE;
  }

  @Override
  public AsyncContext startAsync() {
    return started(super.startAsync());
  }

  @Override
  public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
    return started(super.startAsync(request, response));
  }

  @Override
  public AsyncContext getAsyncContext() {
    AsyncContext real = super.getAsyncContext();
    return async instanceof WatchedAsync watched ? watched.standInFor(real) : real;
  }

  /** Only a page has to be rendered on a thread of the container's, before the request ends. */
  private AsyncContext started(AsyncContext real) {
    exchange.request().target(); // Tomcat may recycle the request before a late failure is reported

    AsyncContext context =
        !exchange.pipeline().settings().pages().hasAny() || response == null
            ? real
            : WatchedAsync.of(real, this, response, failures);
    async = context;
    return context;
  }

  void beginDispatch() {
    async = null;
  }

  boolean isAsync() {
    return async != null;
  }

  boolean canResume() {
    return async instanceof WatchedAsync;
  }

  /** Whether the container is ending the request itself, as it does after a timeout. */
  boolean isEndedByContainer() {
    return async instanceof WatchedAsync watched && watched.isEndedByContainer();
  }

  /** On Undertow a {@code sendError} ends the request, so no {@code complete()} need follow. */
  void errorSent() {
    if (isAsync() && container == Container.UNDERTOW) {
      completeIfAsync();
    }
  }

  void completeIfAsync() {
    AsyncContext started = async;
    if (started != null && isAsyncStarted()) {
      started.complete();
    }
  }
}
