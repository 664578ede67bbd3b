package dev.catchment.internal.servlet;

import dev.catchment.internal.core.render.Body;
import dev.catchment.internal.core.request.RequestTarget;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Progress;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.vendor.Payara;
import dev.catchment.internal.vendor.WildFly;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One request in the servlet container. Most errors simply go out through Jakarta REST. With a page
 * to show or a half-made body in the way, the {@link ReplacementReply} sends them.
 */
final class ServletTransport implements Transport {
  private final HttpServletRequest request;
  private final HttpServletResponse real;
  private final ResponseHeaders headers;
  private final Exchange exchange;
  private final ReplacementReply replacement;
  private final WatchedRequest watchedRequest;
  private final WatchedResponse watchedResponse;
  private @Nullable RequestTarget target;
  private boolean begunOutsideRest;

  ServletTransport(
      HttpServletRequest request,
      HttpServletResponse response,
      Pipeline pipeline,
      boolean forRest) {
    this.request = request;
    this.real = response;
    this.headers = new ResponseHeaders(response);
    this.exchange = new Exchange(this, pipeline, false);
    this.replacement =
        new ReplacementReply(request, response, new ServletFailures(exchange, forRest));
    this.watchedRequest = new WatchedRequest(request, exchange, replacement);
    this.watchedResponse = new WatchedResponse(response, watchedRequest, exchange, replacement);
    watchedRequest.pairWith(watchedResponse);
  }

  WatchedRequest request() {
    return watchedRequest;
  }

  WatchedResponse response() {
    return watchedResponse;
  }

  ReplacementReply replacement() {
    return replacement;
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
  public void restart(int status) {
    // A compressing servlet filter has begun a stream of its own, which a reset would behead.
    if (!begunOutsideRest && !exchange.isCommitted() && isInTheWay(status)) {
      headers.dropStale(status);
      exchange.restart();
    }
  }

  @Override
  public void deliver(Reply reply, Body body, @Nullable String page) {
    if (!exchange.isCommitted() && (page != null || isInTheWay(reply.status()))) {
      replacement.replace(reply, body, !isAsync() || watchedRequest.canResume() ? page : null);
    }
  }

  @Override
  public void answerPastRest(Throwable thrown) {
    replacement.takeException(thrown);
    replacement.finish();
  }

  private boolean isInTheWay(int status) {
    return exchange.progress() == Progress.BEGUN || headers.hasStale(status);
  }

  @Override
  public int status() {
    return real.getStatus();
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
    return WildFly.cut(inner) || Payara.cut(inner);
  }

  @Override
  public boolean isCommitted() {
    return real.isCommitted();
  }

  @Override
  public boolean hasResponseHeader(String name) {
    return real.containsHeader(name);
  }

  @Override
  public boolean setResponseHeader(String name, String value) {
    real.setHeader(name, value);
    return true;
  }

  @Override
  public RequestTarget target() {
    if (target == null) {
      String host = request.getServerName();
      int port = request.getServerPort();
      String origin =
          request.getScheme()
              + "://"
              + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
              + (port == (request.isSecure() ? 443 : 80) ? "" : ":" + port);
      target =
          new RequestTarget(
              request.getMethod(), origin, request.getRequestURI(), request.getQueryString());
    }
    return target;
  }

  @Override
  public @Nullable String header(String name) {
    List<String> values = Collections.list(request.getHeaders(name));
    return values.isEmpty() ? null : String.join(",", values);
  }

  @Override
  public Map<String, List<String>> headers() {
    Map<String, List<String>> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : Collections.list(request.getHeaderNames())) {
      copy.put(name, List.copyOf(Collections.list(request.getHeaders(name))));
    }
    return Collections.unmodifiableMap(copy);
  }

  @Override
  public boolean isAnonymous() {
    return request.getUserPrincipal() == null;
  }
}
