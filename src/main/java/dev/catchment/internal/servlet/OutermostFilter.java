package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.runtime.Container;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Has the last word on a failed request. A page is forwarded to from here, after Jakarta REST has
 * unwound: from inside it, RESTEasy loses its context and an asynchronous forward fails.
 */
public final class OutermostFilter implements Filter {
  private final Supplier<Pipeline> ofWar;
  private final Container container;
  private volatile @Nullable RestServlets restServlets;

  /** The WAR's pipeline is not asked for until a request comes. */
  public OutermostFilter(Supplier<Pipeline> ofWar, Container container) {
    this.ofWar = ofWar;
    this.container = container;
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    DispatcherType dispatch = request.getDispatcherType();
    if (dispatch == DispatcherType.ASYNC
        && request.getAttribute(WatchedRequest.RESUME) instanceof ServletFailures waiting) {
      request.removeAttribute(WatchedRequest.RESUME);
      waiting.finish();
      return;
    }
    Exchange known =
        dispatch != DispatcherType.REQUEST
                && request.getAttribute(Exchange.PROPERTY) instanceof Exchange found
            ? found
            : null;
    ServletTransport watching =
        known != null && known.transport() instanceof ServletTransport own ? own : null;
    ServletTransport begun =
        watching == null
                && (known == null || !known.isPage())
                && request instanceof HttpServletRequest httpRequest
                && response instanceof HttpServletResponse httpResponse
            ? begin(httpRequest, httpResponse)
            : null;
    // The chain is called from few frames, because each one makes every exception slower to create.
    if (begun != null) {
      begun.watch(begun.watchedRequest(), begun.watchedResponse(), chain);
    } else if (watching != null && dispatch == DispatcherType.ASYNC) {
      watching.watch(request, response, chain);
    } else {
      chain.doFilter(request, response);
    }
  }

  /** Null outside Jakarta REST, where only a page is a reason to wrap anything. */
  private @Nullable ServletTransport begin(
      HttpServletRequest request, HttpServletResponse response) {
    RestServlets servlets = restServlets;
    if (servlets == null) {
      servlets = new RestServlets(request.getServletContext());
      restServlets = servlets;
    }
    Pipeline pipeline = ofWar.get();
    boolean rest = servlets.serves(request);
    return rest || pipeline.settings().pages().hasAny() || servlets.mayServe(request)
        ? new ServletTransport(request, response, pipeline, container, rest)
        : null;
  }
}
