package dev.catchment.internal.pipeline;

import dev.catchment.internal.input.BadValue;
import dev.catchment.internal.request.Progress;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.request.RequestHead;
import dev.catchment.internal.request.RequestTarget;
import dev.catchment.internal.request.ResourceMethod;
import dev.catchment.internal.request.Trace;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Providers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The facts of one request, and how far its reply has come. Every request has them, so they are
 * only references, and nothing is worked out until there is a failure.
 */
public abstract class RequestState implements Request {
  final RequestHead head;
  final Transport transport;
  private volatile Progress progress = Progress.UNTOUCHED;
  private long written;
  private @Nullable Routing routing;
  private @Nullable ResourceInfo matched;
  private @Nullable Object body;
  private boolean bodyMissing;
  private @Nullable BadValue badValue;
  private @Nullable Trace trace;

  RequestState(RequestHead head, Transport transport) {
    this.head = head;
    this.transport = transport;
  }

  /** Also knows of a response that the container committed without anyone's asking. */
  @Override
  public Progress progress() {
    Progress known = progress;
    if (known.compareTo(Progress.SENT) < 0 && written > 0 && transport.endsAfter(written)) {
      return Progress.SENT;
    } else if (known.isCommitted() || !transport.isCommitted()) {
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
    written = 0;
  }

  /** So many more bytes of the body have gone to the server. */
  public void wrote(int bytes) {
    written += bytes;
  }

  /** As {@code progress().dropsOutput()}, without a call to the container for each write. */
  public boolean dropsOutput() {
    return progress.dropsOutput();
  }

  @Override
  public boolean cut() {
    boolean cut = progress == Progress.CUT || transport.cut();
    if (cut) {
      advance(Progress.CUT);
    }
    return cut;
  }

  public void enterRest(Routing routing) {
    this.routing = routing;
    matched = null;
    transport.enterRest();
  }

  /** The runtime has unwound, and its view of the request no longer works. */
  public void leaveRest() {
    routing = null;
  }

  public boolean isInRest() {
    return routing != null;
  }

  /** Whether a servlet filter can answer an exception. None waits for one on another thread. */
  boolean letsExceptionsOut() {
    return routing != null && routing.letsExceptionsOut() && !isAsync() && !isCommitted();
  }

  public boolean isAsync() {
    return transport.isAsync();
  }

  /** For a request of which the runtime may later report another resource method. */
  public void setResource(ResourceInfo resource) {
    matched = resource;
  }

  public void setBody(@Nullable Object body) {
    this.body = body;
  }

  public void setBodyMissing() {
    bodyMissing = true;
  }

  /** The value at which reading the body failed, if that is known. */
  public @Nullable BadValue badValue() {
    return badValue;
  }

  public void setBadValue(@Nullable BadValue badValue) {
    this.badValue = badValue;
  }

  public void setTrace(@Nullable Trace trace) {
    this.trace = trace;
  }

  /** A header as it reached the runtime, whatever that has made of it. */
  public @Nullable String sentHeader(String name) {
    return head.header(name);
  }

  private RequestHead view() {
    return routing == null ? head : routing;
  }

  @Override
  public RequestTarget target() {
    return head.target();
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
  public boolean isAnonymous() {
    return view().isAnonymous();
  }

  @Override
  public Optional<ResourceInfo> resource() {
    return Optional.ofNullable(routing)
        .flatMap(found -> matched == null ? found.resource() : Optional.of(matched));
  }

  @Override
  public List<ResourceMethod> candidates() {
    return routing == null ? List.of() : routing.candidates();
  }

  @Override
  public Optional<Providers> providers() {
    return Optional.ofNullable(routing).map(Routing::providers);
  }

  @Override
  public Optional<UriInfo> uri() {
    return Optional.ofNullable(routing).map(Routing::uri);
  }

  @Override
  public @Nullable Object body() {
    return body;
  }

  @Override
  public boolean isBodyMissing() {
    return bodyMissing;
  }

  @Override
  public @Nullable Trace trace() {
    return trace;
  }

  @Override
  public int responseStatus() {
    return transport.status();
  }

  @Override
  public boolean hasResponseHeader(String name) {
    return transport.hasHeader(name);
  }

  @Override
  public boolean hasResponseBody() {
    return transport.hasBodyOfResource();
  }
}
