package dev.catchment.internal.servlet;

import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.pipeline.Exchange;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ReadListener;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.Reader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A plain GET that carries the error. Otherwise a page would answer 304, 206, 405 or 415. */
final class PageRequest extends HttpServletRequestWrapper {
  private static final Pattern HIDDEN =
      Pattern.compile("(?i)if-.*|range|accept|accept-encoding|content-.*|transfer-encoding");

  /** Kept out of the real request, where the container would take them for its own error. */
  private final Map<String, @Nullable Object> attributes = new HashMap<>();

  private final @Nullable String path;

  /** {@code path} is for a dispatch by name, which leaves the request's paths as they were. */
  PageRequest(HttpServletRequest request, Failure failure, Exchange inner, @Nullable String path) {
    super(request);
    this.path = path;
    // By this attribute, CXF would take the page's request for the one that has failed.
    attributes.put("cxf.continuation.message", null);
    attributes.put(Exchange.PROPERTY, inner);
    attributes.put("errorDetail", failure);
    attributes.put(RequestDispatcher.ERROR_STATUS_CODE, failure.status());
    attributes.put(
        RequestDispatcher.ERROR_MESSAGE,
        failure.problem().detail().orElse(failure.problem().title()));
    attributes.put(RequestDispatcher.ERROR_EXCEPTION, failure.getException());
    attributes.put(
        RequestDispatcher.ERROR_EXCEPTION_TYPE,
        failure.exception().map(Object::getClass).orElse(null));
    attributes.put(RequestDispatcher.ERROR_REQUEST_URI, inner.request().target().path());
    attributes.put(
        RequestDispatcher.ERROR_SERVLET_NAME, request.getHttpServletMapping().getServletName());
    attributes.put("jakarta.servlet.error.method", failure.method());
    attributes.put("jakarta.servlet.error.query_string", inner.request().target().rawQuery());
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    return attributes.containsKey(name) ? attributes.get(name) : super.getAttribute(name);
  }

  @Override
  public Enumeration<String> getAttributeNames() {
    Set<String> names = new LinkedHashSet<>(Collections.list(super.getAttributeNames()));
    attributes.keySet().stream().filter(name -> attributes.get(name) != null).forEach(names::add);
    return Collections.enumeration(names);
  }

  @Override
  public String getMethod() {
    return "GET";
  }

  @Override
  public String getServletPath() {
    return path == null ? super.getServletPath() : path;
  }

  @Override
  public @Nullable String getPathInfo() {
    return path == null ? super.getPathInfo() : null;
  }

  @Override
  public String getRequestURI() {
    return path == null ? super.getRequestURI() : getContextPath() + path;
  }

  private static boolean isHidden(String header) {
    return HIDDEN.matcher(header).matches();
  }

  @Override
  public @Nullable String getHeader(String name) {
    return isHidden(name) ? null : super.getHeader(name);
  }

  @Override
  public Enumeration<String> getHeaders(String name) {
    return isHidden(name) ? Collections.emptyEnumeration() : super.getHeaders(name);
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    return Collections.enumeration(
        Collections.list(super.getHeaderNames()).stream().filter(n -> !isHidden(n)).toList());
  }

  @Override
  public long getDateHeader(String name) {
    return isHidden(name) ? -1 : super.getDateHeader(name);
  }

  @Override
  public int getIntHeader(String name) {
    return isHidden(name) ? -1 : super.getIntHeader(name);
  }

  @Override
  public @Nullable String getContentType() {
    return null;
  }

  @Override
  public int getContentLength() {
    return -1;
  }

  @Override
  public long getContentLengthLong() {
    return -1;
  }

  @Override
  public BufferedReader getReader() {
    return new BufferedReader(Reader.nullReader());
  }

  @Override
  public ServletInputStream getInputStream() {
    return new NoBody();
  }

  @Override
  public boolean isAsyncSupported() {
    return false;
  }

  @Override
  public boolean isAsyncStarted() {
    return false;
  }

  @Override
  public AsyncContext startAsync() {
    throw new IllegalStateException("An error page cannot be asynchronous");
  }

  @Override
  public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
    return startAsync();
  }

  @SuppressWarnings("InputStreamSlowMultibyteRead") // there are no bytes
  private static final class NoBody extends ServletInputStream {
    @Override
    public int read() {
      return -1;
    }

    @Override
    public boolean isFinished() {
      return true;
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
      throw new IllegalStateException("An error page cannot be asynchronous");
    }
  }
}
