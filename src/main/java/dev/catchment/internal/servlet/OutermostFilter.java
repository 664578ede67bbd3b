package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Has the last word on a failed request. A page is forwarded to from here, after Jakarta REST has
 * unwound: from inside it, RESTEasy loses its context and an asynchronous forward fails.
 */
public final class OutermostFilter implements Filter {
  private final War war;
  private volatile @Nullable RestServlets restServlets;

  OutermostFilter(War war) {
    this.war = war;
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    DispatcherType dispatch = request.getDispatcherType();
    if (dispatch == DispatcherType.ASYNC
        && request.getAttribute(WatchedRequest.RESUME) instanceof ReplacementReply waiting) {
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
    if (watching != null && dispatch == DispatcherType.ASYNC) {
      watch(watching, request, response, chain);
    } else if (watching == null
        && (known == null || !known.isPage())
        && request instanceof HttpServletRequest httpRequest
        && response instanceof HttpServletResponse httpResponse) {
      begin(httpRequest, httpResponse, chain);
    } else {
      chain.doFilter(request, response);
    }
  }

  /** Outside Jakarta REST, only a page is a reason to wrap anything. */
  private void begin(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    RestServlets servlets = restServlets;
    if (servlets == null) {
      servlets = new RestServlets(request.getServletContext());
      restServlets = servlets;
    }
    Pipeline pipeline = war.pipeline();
    boolean rest = servlets.serves(request);
    if (rest || !pipeline.settings().pages().all().isEmpty() || servlets.mayServe(request)) {
      ServletTransport transport = new ServletTransport(request, response, pipeline, rest);
      watch(transport, transport.request(), transport.response(), chain);
    } else {
      chain.doFilter(request, response);
    }
  }

  private static void watch(
      ServletTransport transport,
      ServletRequest request,
      ServletResponse response,
      FilterChain chain)
      throws IOException, ServletException {
    transport.request().beginDispatch();
    try {
      chain.doFilter(request, response);
    } catch (IOException | ServletException | RuntimeException | Error thrown) {
      if (!transport.replacement().takeException(thrown)) {
        throw thrown;
      }
      transport.request().completeIfAsync();
    }
    if (!transport.isAsync()) {
      transport.replacement().finish();
    }
  }
}
