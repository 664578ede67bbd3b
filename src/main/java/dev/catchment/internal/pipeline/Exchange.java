package dev.catchment.internal.pipeline;

import dev.catchment.internal.report.Failure;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.Target;
import dev.catchment.internal.telemetry.Telemetry.Trace;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.ext.Providers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The state of one request, kept in a request property. Every request has one, so it holds only
 * references and works nothing out until there is a failure. One thread uses it at a time.
 */
public final class Exchange implements Request {
  /** The name of the request property, which is also a servlet request attribute. */
  public static final String PROPERTY = "dev.catchment.exchange";

  /** The request as Jakarta REST sees it, after the application's pre-matching filters. */
  public interface Routing extends Transport {
    Optional<ResourceInfo> resource();

    Providers providers();
  }

  private final Transport transport;
  private final boolean page;
  private Pipeline pipeline;
  private @Nullable Routing routing;
  private @Nullable Object body;
  private boolean bodyMissing;
  private List<String> badValue = List.of();
  private @Nullable Trace trace;
  private @Nullable Failure failure;
  private Map<String, List<Object>> failureHeaders = Map.of();
  private @Nullable Throwable escaping;
  private boolean writing;

  /** {@code page} is true for the inner request of a forward to an error page. */
  public Exchange(Transport transport, Pipeline pipeline, boolean page) {
    this.transport = transport;
    this.pipeline = pipeline;
    this.page = page;
  }

  /** From here on the request belongs to one {@code Application}, with its own pipeline. */
  public void enterRest(Routing routing, Pipeline pipeline) {
    this.routing = routing;
    this.pipeline = pipeline;
    transport.enterRest();
  }

  /** The runtime has unwound, and its view of the request no longer works. */
  public void leaveRest() {
    routing = null;
  }

  public boolean isInRest() {
    return routing != null;
  }

  public Transport transport() {
    return transport;
  }

  public Pipeline pipeline() {
    return pipeline;
  }

  public boolean isPage() {
    return page;
  }

  public void setBody(@Nullable Object body) {
    this.body = body;
  }

  public void setBodyMissing() {
    bodyMissing = true;
  }

  @Override
  public boolean isBodyMissing() {
    return bodyMissing;
  }

  /** The path of the value at which reading the body failed; empty if it is not known. */
  public List<String> badValue() {
    return badValue;
  }

  public void setBadValue(List<String> path) {
    badValue = path;
  }

  /** Keeps the span for a failure that arrives on another thread. */
  public void setTrace(@Nullable Trace trace) {
    this.trace = trace;
  }

  @Nullable Trace trace() {
    return trace;
  }

  /** The failure that has been reported, if any. */
  public @Nullable Failure failure() {
    return failure;
  }

  /** The headers that the exception asked for. */
  public Map<String, List<Object>> failureHeaders() {
    return failureHeaders;
  }

  void setFailure(Failure failure, Map<String, List<Object>> headers) {
    this.failure = failure;
    this.failureHeaders = headers;
  }

  /** The exception that is not answered here: under {@code catchment.escape}, or in a page. */
  public @Nullable Throwable escaping() {
    return escaping;
  }

  public void setEscaping(Throwable escaping) {
    this.escaping = escaping;
  }

  /** A writer has passed bytes on, whether or not the server has sent them yet. */
  void setWriting() {
    writing = true;
  }

  boolean isWriting() {
    return writing;
  }

  private Transport view() {
    return routing == null ? transport : routing;
  }

  @Override
  public Target target() {
    return transport.target();
  }

  @Override
  public @Nullable String header(String name) {
    return view().header(name);
  }

  @Override
  public Map<String, List<String>> headers() {
    return view().headers();
  }

  @Override
  public Optional<ResourceInfo> resource() {
    return routing == null ? Optional.empty() : routing.resource();
  }

  @Override
  public Optional<Providers> providers() {
    return Optional.ofNullable(routing).map(Routing::providers);
  }

  @Override
  public @Nullable Object body() {
    return body;
  }

  @Override
  public boolean isAnonymous() {
    return view().isAnonymous();
  }

  @Override
  public boolean isCommitted() {
    return writing || transport.isCommitted();
  }
}
