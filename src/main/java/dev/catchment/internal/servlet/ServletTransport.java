package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Progress;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.runtime.Liberty;
import dev.catchment.internal.runtime.Tomcat;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * One request in the servlet container. Most errors simply go out through Jakarta REST. With a page
 * to show or a half-made body in the way, {@link ServletFailures} sends them.
 */
final class ServletTransport implements Transport {
  private final HttpServletRequest request;
  private final HttpServletResponse real;
  private final ResponseHeaders headers;
  private final Container container;
  private final Exchange exchange;
  private final ServletFailures failures;
  private final WatchedRequest watchedRequest;
  private final WatchedResponse watchedResponse;

  private boolean begunOutsideRest;

  ServletTransport(
      HttpServletRequest request,
      HttpServletResponse response,
      Pipeline pipeline,
      Container container,
      boolean forRest) {
    this.request = request;
    this.real = response;
    this.container = container;
    this.headers = new ResponseHeaders(response, container);
    this.exchange = new Exchange(new ReceivedRequest(request), this, pipeline);
    this.failures = new ServletFailures(this, response, exchange, forRest);
    this.watchedRequest = new WatchedRequest(request, exchange, failures, container);
    this.watchedResponse =
        new WatchedResponse(response, watchedRequest, exchange, failures, container);
    watchedRequest.pairWith(watchedResponse);
  }

  ServletRequest watchedRequest() {
    return watchedRequest;
  }

  ServletResponse watchedResponse() {
    return watchedResponse;
  }

  /** Runs the chain, and then has the last word. An asynchronous dispatch brings its own pair. */
  void watch(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    watchedRequest.beginDispatch();
    try {
      chain.doFilter(request, response);
    } catch (IOException | ServletException | RuntimeException | Error thrown) {
      boolean missing = container == Container.LIBERTY && Liberty.isMissingFile(thrown);
      if (!(missing ? failures.takeError(404) : failures.takeException(thrown))) {
        throw thrown;
      }
      watchedRequest.completeIfAsync();
    }
    Throwable escaping = exchange.escaping();
    if (escaping != null
        && exchange.progress() == Progress.REPLACED
        && !failures.isDue()
        && !isCommitted()) {
      throw new ServletException(escaping); // CXF has kept it to itself
    }
    if (!isAsync()) {
      failures.finish();
    }
  }

  @Override
  public void enterRest() {
    begunOutsideRest =
        exchange.progress() == Progress.BEGUN || real.containsHeader("Content-Encoding");
  }

  @Override
  public boolean hasBodyOfResource() {
    return exchange.isInRest() && !begunOutsideRest && exchange.progress() == Progress.BEGUN;
  }

  @Override
  public void dropBody(int status) {
    // A compressing servlet filter has begun a stream of its own, which a reset would behead.
    if (!begunOutsideRest && !exchange.isCommitted() && isInTheWay(status)) {
      headers.dropStale(status);
      exchange.restart();
    }
  }

  @Override
  public void deliver(Reply reply) {
    headers.takeLocation(reply);
    if (reply.bodyType() == null) {
      dropBody(reply.status());
    } else if (!exchange.isCommitted() && (reply.page() != null || isInTheWay(reply.status()))) {
      failures.replaceWith(reply);
    }
  }

  /**
   * Writes the reply's page to the container's response or, if there is none that works, its body.
   */
  void send(Reply reply) throws IOException {
    String path = reply.page();
    PageResponse page = path == null ? null : new PageForward(request, real, exchange).render(path);
    if (path != null) {
      resumeAfterForward();
    }
    byte[] body = page == null ? (byte[]) Objects.requireNonNull(reply.entity()) : page.body();
    headers.drop(
        List.of(
            "Content-Type",
            "Content-Length",
            "Content-Encoding",
            page == null ? "" : "Content-Language"));
    real.setStatus(reply.status());
    if (body.length > 0) {
      real.setContentType(page == null ? String.valueOf(reply.bodyType()) : page.getContentType());
    }
    real.setContentLength(body.length);
    real.getOutputStream().write(body);
    if (isAsync()) {
      real.flushBuffer();
    }
  }

  /**
   * Lets Catchment write its reply after a forward whose output it has dropped or kept in memory.
   */
  void resumeAfterForward() {
    if (container == Container.TOMCAT) {
      ServletResponse inner = real;
      while (inner instanceof ServletResponseWrapper wrapper) {
        inner = wrapper.getResponse();
      }
      Tomcat.resume(inner);
    }
  }

  ResponseHeaders headers() {
    return headers;
  }

  /** Whether an asynchronous request can be dispatched once more, to render a page. */
  boolean canResume() {
    return watchedRequest.canResume();
  }

  @Override
  public void answerPastRest(Throwable thrown) {
    failures.takeException(thrown);
    failures.finish();
  }

  private boolean isInTheWay(int status) {
    return exchange.progress() == Progress.BEGUN || headers.hasStale(status);
  }

  @Override
  public int status() {
    try {
      return real.getStatus();
    } catch (RuntimeException recycled) {
      return HttpServletResponse.SC_OK;
    }
  }

  @Override
  public boolean isAsync() {
    return watchedRequest.isAsync();
  }

  @Override
  public boolean cut() {
    ServletRequest inner = request;
    while (inner instanceof ServletRequestWrapper wrapper) {
      inner = wrapper.getRequest();
    }
    return container.cut(inner);
  }

  @Override
  public boolean isCommitted() {
    try {
      return real.isCommitted();
    } catch (RuntimeException recycled) {
      return true; // Tomcat has ended the request on another thread
    }
  }

  @Override
  public boolean endsAfter(long bytes) {
    try {
      return real.isCommitted() && String.valueOf(bytes).equals(real.getHeader("Content-Length"));
    } catch (RuntimeException recycled) {
      return false;
    }
  }

  @Override
  public boolean hasHeader(String name) {
    return real.containsHeader(name);
  }
}
