package dev.catchment.internal.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Has the last word on a failed request. A page is forwarded to from here, after Jakarta REST has
 * unwound: from inside it, RESTEasy loses its context and an asynchronous forward fails.
 */
public final class OuterFilter implements Filter {
  private final War war;

  OuterFilter(War war) {
    this.war = war;
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (request.getDispatcherType() == DispatcherType.ASYNC
        && request.getAttribute(WatchedRequest.RESUME) instanceof ServletTransport waiting) {
      request.removeAttribute(WatchedRequest.RESUME);
      waiting.finish();
      return;
    }
    if (!(request instanceof HttpServletRequest httpRequest
        && response instanceof HttpServletResponse httpResponse)) {
      chain.doFilter(request, response);
      return;
    }
    ServletTransport transport = new ServletTransport(httpRequest, httpResponse, war.pipeline());
    WatchedRequest watched = new WatchedRequest(httpRequest, transport);
    try {
      chain.doFilter(watched, transport.response());
    } catch (IOException | ServletException | RuntimeException | Error thrown) {
      if (!transport.takeException(thrown)) {
        throw thrown;
      }
      transport.finish();
      if (transport.escapes()) {
        throw thrown;
      }
      watched.completeIfAsync();
      return;
    }
    if (!watched.wentAsync()) {
      transport.finish();
    }
  }
}
