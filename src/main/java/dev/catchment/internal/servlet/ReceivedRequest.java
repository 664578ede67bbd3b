package dev.catchment.internal.servlet;

import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.RequestTarget;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The request as the servlet container has received it. */
final class ReceivedRequest implements Request {
  private final HttpServletRequest request;
  private @Nullable RequestTarget target;

  ReceivedRequest(HttpServletRequest request) {
    this.request = request;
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
    try {
      List<String> values = Collections.list(request.getHeaders(name));
      return values.isEmpty() ? null : String.join(",", values);
    } catch (IllegalStateException recycled) {
      return null;
    }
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
