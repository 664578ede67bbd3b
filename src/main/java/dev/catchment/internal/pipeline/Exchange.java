package dev.catchment.internal.pipeline;

import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.telemetry.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The state of one request: how far its response has come, and what has failed. The REST and the
 * servlet adapter share it through a request property. Every request has one, so it holds only
 * references until there is a failure. One thread uses it at a time.
 */
public final class Exchange {
  /** The name of the request property, which is also a servlet request attribute. */
  public static final String PROPERTY = "dev.catchment.exchange";

  private final Request received;
  private final Transport transport;
  private Pipeline pipeline;
  private boolean page;
  private @Nullable Request routed;
  private @Nullable Trace trace;

  private volatile Progress progress = Progress.UNTOUCHED;
  private long written;
  private boolean responding;
  private boolean cutFailed;

  private @Nullable Failure failure;
  private @Nullable Throwable escaping;
  private @Nullable Throwable mappedException;
  private @Nullable Reply mappedReply;
  private boolean sendingMappedReply;

  // Exceptions that a runtime does not pass on, and that Catchment hears of through a hook.
  private @Nullable Throwable givenToMapper;
  private @Nullable Throwable thrownByMapper;
  private @Nullable Throwable lostCause;

  public Exchange(Request received, Transport transport, Pipeline pipeline) {
    this.received = received;
    this.transport = transport;
    this.pipeline = pipeline;
  }

  /** The exchange for the inner request of a forward to an error page. */
  public Exchange forPage() {
    Exchange inner = new Exchange(received, Transport.NONE, pipeline);
    inner.page = true;
    return inner;
  }

  public boolean isPage() {
    return page;
  }

  /** The request as Jakarta REST sees it while it is there, and otherwise as it was received. */
  public Request request() {
    return routed == null ? received : routed;
  }

  public Request received() {
    return received;
  }

  public Transport transport() {
    return transport;
  }

  public Pipeline pipeline() {
    return pipeline;
  }

  /** From here on the request belongs to one {@code Application}, with its own settings. */
  public void setPipeline(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** The request's span, if it was noted for a failure on another thread. */
  @Nullable Trace trace() {
    return trace;
  }

  public void setTrace(@Nullable Trace trace) {
    this.trace = trace;
  }

  public void enterRest(Request routed) {
    this.routed = routed;
    responding = false;
    sendingMappedReply = false;
    transport.enterRest();
  }

  /** The runtime has unwound, and its view of the request no longer works. */
  public void leaveRest() {
    routed = null;
  }

  public boolean isInRest() {
    return routed != null;
  }

  /** Whether Jakarta REST has taken the request and has not come to a response. */
  public boolean awaitsResponse() {
    return isInRest() && !responding;
  }

  /** Also knows of a response that the container committed without anyone's asking. */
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

  public boolean isCommitted() {
    return progress().isCommitted();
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

  boolean hasCutFailed() {
    return cutFailed;
  }

  void noteCutFailed() {
    cutFailed = true;
  }

  /** The failure that has been reported, if any. */
  public @Nullable Failure failure() {
    return failure;
  }

  void setFailure(Failure failure) {
    this.failure = failure;
  }

  /**
   * Clears the way for the rendered reply to a failure. An error that the application has written
   * needs nothing.
   */
  public void deliver(Reply reply) {
    if (failure != null) {
      transport.deliver(reply);
    }
  }

  /** The exception that is not answered here: under {@code catchment.escape}, or in a page. */
  public @Nullable Throwable escaping() {
    return escaping;
  }

  public void escape(Throwable thrown) {
    escaping = thrown;
  }

  /** One of Catchment's mappers has answered. */
  public void noteMapped(Throwable thrown, Reply reply) {
    mappedException = thrown;
    mappedReply = reply;
  }

  /** The reply that a mapper has just given to this very exception. */
  public @Nullable Reply mappedReplyTo(Throwable thrown) {
    return thrown == mappedException ? mappedReply : null;
  }

  /**
   * The response filters have begun. The result is the exception, if the response is a mapper's
   * answer to one. The application may have called that mapper itself and changed its answer, which
   * still counts while the status is the same.
   */
  public @Nullable Throwable beginResponse(int status) {
    responding = true;
    sendingMappedReply = mappedReply != null && mappedReply.status() == status;
    if (mappedReply != null && !sendingMappedReply) {
      failure = null;
      escaping = null;
    }
    Throwable answered = sendingMappedReply ? mappedException : null;
    mappedException = null;
    mappedReply = null;
    return answered;
  }

  public boolean isSendingMappedReply() {
    return sendingMappedReply;
  }

  /** The exception that is on its way to a mapper, which may be the application's. */
  @Nullable Throwable givenToMapper() {
    return givenToMapper;
  }

  public void setGivenToMapper(Throwable exception) {
    givenToMapper = exception;
  }

  /** Jersey tells first what a mapper threw, and then what it had been given. */
  public void noteMapperFailure(Throwable exception) {
    if (thrownByMapper == null) {
      thrownByMapper = exception;
    } else {
      givenToMapper = exception;
    }
  }

  /** What a mapper has thrown since this was last asked. */
  public @Nullable Throwable takeMapperFailure() {
    Throwable thrown = thrownByMapper;
    thrownByMapper = null;
    return thrown;
  }

  /**
   * Payara's connector has caught this, and is about to throw another exception with only its text.
   */
  public void noteLostCause(Throwable cause) {
    lostCause = cause;
  }

  void restoreLostCause(Throwable thrown) {
    if (lostCause != null) {
      Causes.restore(thrown, lostCause);
    }
  }
}
