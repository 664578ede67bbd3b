package dev.catchment.internal.pipeline;

import dev.catchment.Problem;
import dev.catchment.internal.core.report.Failure;
import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.core.request.RequestTarget;
import dev.catchment.internal.core.unwrap.Wrappers;
import dev.catchment.internal.integration.telemetry.Telemetry.Trace;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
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

    UriInfo uri();
  }

  /** What one of Catchment's mappers was asked, and the status that it answered. */
  public record Mapped(Throwable thrown, int status) {}

  private final Transport transport;
  private final boolean page;
  private volatile Progress progress = Progress.UNTOUCHED;
  private Pipeline pipeline;
  private @Nullable Routing routing;
  private @Nullable Object body;
  private boolean bodyMissing;
  private List<String> badValue = List.of();
  private @Nullable Trace trace;
  private @Nullable Failure failure;
  private Map<String, List<Object>> failureHeaders = Map.of();
  private @Nullable Throwable escaping;
  private @Nullable Mapped mapped;
  private @Nullable Throwable unmapped;
  private @Nullable Throwable mapperFailure;
  private boolean responding;

  /** {@code page} is true for the inner request of a forward to an error page. */
  public Exchange(Transport transport, Pipeline pipeline, boolean page) {
    this.transport = transport;
    this.pipeline = pipeline;
    this.page = page;
  }

  /** From here on the request belongs to one {@code Application}, with its own pipeline. */
  public void setPipeline(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  public void enterRest(Routing routing) {
    this.routing = routing;
    responding = false;
    transport.enterRest();
  }

  /** The response filters have begun to run. Returns what a mapper answered before, if one did. */
  public @Nullable Mapped beginResponse() {
    Mapped answered = mapped;
    mapped = null;
    responding = true;
    return answered;
  }

  /** Whether Jakarta REST has taken the request and has not come to a response. */
  public boolean awaitsResponse() {
    return isInRest() && !responding;
  }

  public void setMapped(Mapped mapped) {
    this.mapped = mapped;
  }

  /** The exception that went to the mappers, in case one of them throws. */
  @Nullable Throwable unmapped() {
    return unmapped;
  }

  public void setUnmapped(Throwable thrown) {
    unmapped = thrown;
  }

  /** Jersey tells first what a mapper threw, and then what it had been given. */
  public void addMapperFailure(Throwable thrown) {
    if (mapperFailure == null) {
      mapperFailure = thrown;
    } else {
      unmapped = Wrappers.unwrap(thrown);
    }
  }

  /** What a mapper has thrown since this was last asked. */
  public @Nullable Throwable takeMapperFailure() {
    Throwable thrown = mapperFailure;
    mapperFailure = null;
    return thrown;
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

  /** Lets the handler or page see what the response filters have made of the problem. */
  public void setProblem(Problem problem) {
    failure = failure == null ? null : failure.with(problem);
  }

  /** The application has asked a mapper itself, and then answered otherwise. */
  public void forgetFailure() {
    failure = null;
    failureHeaders = Map.of();
    escaping = null;
  }

  /** The exception that is not answered here: under {@code catchment.escape}, or in a page. */
  public @Nullable Throwable escaping() {
    return escaping;
  }

  public void setEscaping(Throwable escaping) {
    this.escaping = escaping;
  }

  /** Also knows of a response that the container committed without anyone's asking. */
  public Progress progress() {
    Progress known = progress;
    if (known.isCommitted() || !transport.isCommitted()) {
      return known;
    }
    // Nothing was seen to be written, or it was dropped for a redirect or a login's challenge.
    return known == Progress.UNTOUCHED || transport.status() >= 300
        ? Progress.SENT
        : Progress.COMMITTED;
  }

  /** Does nothing if the reply has come further. */
  public void advance(Progress next) {
    if (progress.compareTo(next) < 0) {
      synchronized (this) {
        progress = progress.compareTo(next) < 0 ? next : progress;
      }
    }
  }

  /** The response has been reset. */
  public void restart() {
    progress = Progress.UNTOUCHED;
  }

  /** As {@code progress().dropsOutput()}, without a call to the container for each write. */
  public boolean dropsOutput() {
    return progress.dropsOutput();
  }

  private Transport view() {
    return routing == null ? transport : routing;
  }

  @Override
  public RequestTarget target() {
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
  public boolean mayHave(String in, String name) {
    return switch (in) {
      case "query" -> routing == null || routing.uri().getQueryParameters().containsKey(name);
      case "header" -> header(name) != null;
      default -> true;
    };
  }

  /** The values of the path's parameters, as the client encoded them. */
  List<String> pathValues() {
    try {
      return routing == null
          ? List.of()
          : routing.uri().getPathParameters(false).values().stream().flatMap(List::stream).toList();
    } catch (RuntimeException noUri) {
      return List.of();
    }
  }

  @Override
  public boolean isAnonymous() {
    return view().isAnonymous();
  }

  @Override
  public boolean isCommitted() {
    return progress().isCommitted();
  }
}
