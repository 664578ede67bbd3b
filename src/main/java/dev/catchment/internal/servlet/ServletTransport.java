package dev.catchment.internal.servlet;

import dev.catchment.internal.form.Body;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.pipeline.Transport;
import dev.catchment.internal.request.Target;
import dev.catchment.internal.vendor.Payara;
import dev.catchment.internal.vendor.WildFly;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One request in the servlet container. Most errors simply go out through Jakarta REST. With a page
 * to show or a half-made body in the way, the response is muted and {@link #finish} writes it.
 */
final class ServletTransport implements Transport {
  private record Delivery(int status, Body body, @Nullable String page) {}

  private final HttpServletRequest request;
  private final HttpServletResponse real;
  private final WatchedResponse watched;
  private final Exchange exchange;
  private @Nullable Target target;
  private boolean encodedOutsideRest;
  private volatile @Nullable Delivery delivery;
  private volatile int sentError;
  private @Nullable Throwable uncaught;

  ServletTransport(HttpServletRequest request, HttpServletResponse response, Pipeline pipeline) {
    this.request = request;
    this.real = response;
    this.watched = new WatchedResponse(response, this::takeError);
    this.exchange = new Exchange(this, pipeline, false);
  }

  Exchange exchange() {
    return exchange;
  }

  HttpServletResponse response() {
    return watched;
  }

  private boolean takeError(int status) {
    if (real.isCommitted() || !ServletFailures.isOurs(status, request, exchange)) {
      return false;
    }
    sentError = status;
    watched.mute();
    return true;
  }

  /** Whether Catchment, rather than the container, deals with an exception out of the chain. */
  boolean takeException(Throwable thrown) {
    if (!ServletFailures.isOurs(thrown, request, exchange)) {
      return false;
    }
    if (watched.isClientGone()) {
      exchange.pipeline().hungUp(thrown, exchange);
    } else {
      uncaught = thrown;
      watched.mute();
    }
    return true;
  }

  /** Under {@code catchment.escape}: whether the exception is the container's after all. */
  boolean escapes() {
    return exchange.escaping() != null;
  }

  boolean hasWork() {
    return delivery != null || sentError != 0;
  }

  /** Sends the error, if there is one that has not been sent. */
  void finish() throws IOException {
    if (uncaught != null || sentError != 0) {
      delivery = null;
      ServletReply reply = ServletFailures.answer(uncaught, sentError, exchange);
      uncaught = null;
      sentError = 0;
      if (escapes()) {
        delivery = null;
      } else if (!isCommitted()) {
        clear();
        reply.copyHeadersTo(real);
        if (delivery == null) {
          delivery = new Delivery(reply.status(), reply.body(exchange), null);
        }
      }
    }
    Delivery due = delivery;
    delivery = null;
    if (due != null && !isCommitted()) {
      send(due);
    }
  }

  private void send(Delivery due) throws IOException {
    Body body = due.body();
    if (due.page() != null) {
      Body page = new PageForward(request, real, exchange).render(due.page()).orElse(null);
      if (page != null) {
        body = page;
        reset("Content-Language");
      }
    }
    reset("");
    real.setStatus(due.status());
    if (body.bytes().length > 0) {
      real.setContentType(body.type().toString());
    }
    real.setContentLength(body.bytes().length);
    real.getOutputStream().write(body.bytes());
  }

  /** Drops the body and its headers. */
  private void clear() {
    Map<String, List<String>> kept = responseHeaders();
    kept.forEach((name, values) -> values.removeIf(value -> Reply.isStale(name, value)));
    replaceHeaders(kept);
  }

  /** Drops the body, how it is framed, and one more header. */
  private void reset(String header) {
    Map<String, List<String>> kept = responseHeaders();
    List.of("Content-Type", "Content-Length", "Content-Encoding", header).forEach(kept::remove);
    replaceHeaders(kept);
  }

  private Map<String, List<String>> responseHeaders() {
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    real.getHeaderNames()
        .forEach(name -> headers.put(name, new ArrayList<>(real.getHeaders(name))));
    return headers;
  }

  /** Before Servlet 6.1, a reset is the only portable way to remove a header. */
  private void replaceHeaders(Map<String, List<String>> headers) {
    real.reset();
    watched.forgetOutput();
    headers.forEach(
        (name, values) -> {
          for (int i = 0; i < values.size(); i++) {
            if (i == 0) {
              real.setHeader(name, values.get(i));
            } else {
              real.addHeader(name, values.get(i));
            }
          }
        });
  }

  @Override
  public void enterRest() {
    encodedOutsideRest = watched.isEncoded();
  }

  @Override
  public void restart() {
    // A compressing servlet filter has begun a stream of its own, which a reset would behead.
    if (watched.isTouched() && !encodedOutsideRest && !isCommitted()) {
      clear();
    }
  }

  @Override
  public void deliver(int status, Body body, @Nullable String page) {
    boolean muted = uncaught != null || hasWork();
    if ((page != null || watched.isTouched() || muted) && !isCommitted()) {
      target(); // a dispatch changes what the request reports
      watched.mute();
      clear();
      delivery = new Delivery(status, body, page);
    }
  }

  @Override
  public void ignoreHangUp() {
    watched.ignoreHangUp();
  }

  @Override
  public boolean hasSentError() {
    return real.isCommitted() && real.getStatus() >= 400;
  }

  @Override
  public void mute() {
    watched.mute();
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
  public Target target() {
    if (target == null) {
      String host = request.getServerName();
      int port = request.getServerPort();
      String origin =
          request.getScheme()
              + "://"
              + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
              + (port == (request.isSecure() ? 443 : 80) ? "" : ":" + port);
      target =
          new Target(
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
