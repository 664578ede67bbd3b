package dev.catchment.internal.pipeline;

import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.render.Body;
import dev.catchment.internal.render.Rendered;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.request.Progress;
import dev.catchment.internal.request.RequestHead;
import dev.catchment.internal.runtime.RestRuntime;
import dev.catchment.internal.support.reflect.Causes;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * One request and its failure, shared by the REST and the servlet adapter through a request
 * property. It puts their questions to the core, and keeps what that has decided. One thread uses
 * it at a time.
 */
public final class Exchange extends RequestState {
  /** The name of the request property, which is also a servlet request attribute. */
  public static final String PROPERTY = "dev.catchment.exchange";

  /** What one of Catchment's mappers was asked, and what it answered. */
  private record Mapped(Throwable thrown, Reply reply) {}

  private final boolean page;
  private ErrorHandling handling;
  private @Nullable Failure failure;
  private @Nullable Throwable escaping;
  private @Nullable Mapped mapped;
  private @Nullable Throwable givenToMapper;
  private @Nullable Throwable thrownByMapper;
  private @Nullable Throwable lostCause;
  private boolean responding;
  private boolean sending;

  public Exchange(RequestHead head, Transport transport, ErrorHandling handling) {
    this(head, transport, handling, false);
  }

  private Exchange(RequestHead head, Transport transport, ErrorHandling handling, boolean page) {
    super(head, transport);
    this.handling = handling;
    this.page = page;
  }

  /** For the inner request of a forward to an error page. */
  public Exchange forPage() {
    return new Exchange(head, Transport.NONE, handling, true);
  }

  public boolean isPage() {
    return page;
  }

  /** Whether the servlet adapter has begun it, rather than the REST adapter. */
  public boolean isUnderServlets() {
    return page || transport != Transport.NONE;
  }

  /** So that an adapter finds its own state again when the request is dispatched. */
  public Transport transport() {
    return transport;
  }

  /** From here on the request belongs to one {@code Application}, with its own settings. */
  public void belongTo(ErrorHandling application) {
    handling = application;
  }

  @Override
  public void enterRest(Routing routing) {
    super.enterRest(routing);
    responding = false;
    sending = false;
  }

  /** Whether Jakarta REST has taken the request and has not come to a response. */
  public boolean awaitsResponse() {
    return isInRest() && !responding;
  }

  /** The failure that has been reported, if any. */
  public @Nullable Failure failure() {
    return failure;
  }

  /** The exception that is not answered here: under {@code catchment.escape}, or in a page. */
  public @Nullable Throwable escaping() {
    return escaping;
  }

  /** The reply to an exception, unless it is left {@link #escaping}. */
  public Reply answer(Throwable thrown) {
    return answer(thrown, false);
  }

  /** The same for a mapper. Once it is too late, {@link #reportLate} has to follow. */
  public Reply answerAsMapper(Throwable thrown) {
    Reply reply;
    if (mapped != null && mapped.thrown() == thrown) {
      reply = mapped.reply(); // a server's mapper for EJBException asks twice about the cause
    } else if (isCommitted() || escaping != null || isLeftToOthers(thrown)) {
      Problem problem = handling.preview(thrown, this);
      reply = Reply.of(problem.status(), Map.of(), problem);
    } else if (sending && failure != null) {
      reply = answerAgain(thrown, failure); // CXF maps what goes wrong with a mapped response too
    } else {
      reply = answer(thrown, true);
    }
    mapped = new Mapped(thrown, reply);
    return reply;
  }

  private Reply answer(Throwable thrown, boolean mapped) {
    if (page) {
      escaping = thrown; // the page's failure is logged by whoever forwarded to it
      return Reply.of(500, Map.of(), "");
    }
    if (lostCause != null) {
      Causes.restore(thrown, lostCause);
    }
    return keep(handling.answer(thrown, mapped, this));
  }

  /** The server has caught this, and is about to throw another exception with only its text. */
  public void noteLostCause(Throwable cause) {
    lostCause = cause;
  }

  /** The reply to what a mapper of the application's has thrown. */
  public Reply answerMapperFailure(Throwable thrown) {
    return keep(handling.mapperFailed(thrown, givenToMapper, this));
  }

  private Reply keep(Decision decision) {
    failure = decision.failure() == null ? failure : decision.failure();
    escaping = decision.escaping() == null ? escaping : decision.escaping();
    return decision.reply();
  }

  /** The reply to the first failure once more, after sending it has failed. */
  public Reply answerAgain(@Nullable Throwable thrown, Failure first) {
    if (thrown != null) {
      handling.replyFailed(thrown, first);
    }
    int status = first.status() < 300 ? 500 : first.status();
    return Reply.of(status, first.askedHeaders(), status < 400 ? null : first.problem());
  }

  /** Reports a failure that comes too late for an answer, and cuts a response that is under way. */
  public void reportLate(Throwable thrown) {
    failure = handling.reportLate(thrown, failure, this);
  }

  /**
   * Writing the entity has failed. Before the response is committed, that is left to the mappers.
   */
  public void writeFailed(Throwable thrown) {
    if (page) {
      escaping = thrown;
    } else if (isCommitted()) {
      advance(Progress.COMMITTED); // whatever its status, this body is not whole
      reportLate(thrown);
    }
  }

  /**
   * RESTEasy drops an exception without a word once the resource has committed the response, or has
   * {@code ended} an asynchronous one.
   */
  public void resourceThrew(Throwable thrown, boolean ended) {
    givenToMapper = thrown;
    if (ended && awaitsResponse() && !isCommitted()) {
      transport.answerPastRest(thrown);
    } else if (ended || isCommitted()) {
      reportLate(thrown);
    }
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

  /** The response filters have begun. Gives the exception, if this is Catchment's answer to one. */
  public @Nullable Throwable beginResponse(int status) {
    Mapped answered = mapped;
    mapped = null;
    responding = true;
    if (answered != null && answered.reply().status() != status) {
      failure = null; // the application has asked a mapper itself, and then answered otherwise
      escaping = null;
      return null;
    }
    sending = answered != null;
    return answered == null ? null : answered.thrown();
  }

  /** Finishes a reply, and clears its way. What is returned is for the runtime to send. */
  public Reply render(Reply unfinished) {
    Rendered rendered = handling.render(unfinished, failure, this);
    Reply reply = rendered.reply();
    failure = rendered.failure();
    if (failure == null) {
      return reply;
    }
    // Jersey would make a relative location absolute, and throw on one that is no URI.
    if (reply.header("Location").stream().findFirst().orElse(null) instanceof String location
        && transport.setHeader("Location", location)) {
      reply = reply.withoutHeader("Location");
    }
    if (rendered.body() == null) {
      dropBody(reply.status());
    } else {
      transport.deliver(reply, rendered.body(), rendered.page());
    }
    return reply;
  }

  /** Drops what the failed resource wrote, before a body of the application's is sent. */
  public void dropBody(int status) {
    transport.dropBody(status);
  }

  /** The application's own entity, where no runtime is there to write it. */
  public Body write(Reply reply) {
    return handling.write(reply);
  }

  /** The exception behind a reader's failure, unless a value was merely refused. */
  public Optional<Throwable> notTheClients(Throwable readersFailure, boolean refusedAnyway) {
    return handling.notTheClients(readersFailure, refusedAnyway, this);
  }

  /** Whether a security framework's servlet filter is to answer this exception. */
  public boolean isLeftToOthers(Throwable thrown) {
    return handling.isLeftToOthers(thrown, this) && letsExceptionsOut();
  }

  public boolean hasPages() {
    return handling.hasPages();
  }

  public boolean hasPageFor(int status) {
    return handling.hasPageFor(status, null);
  }

  public boolean hasPageFor(Throwable thrown) {
    return handling.hasPageFor(handling.preview(thrown, this).status(), thrown);
  }

  /** Empty if the page is missing or fails, which is logged. */
  public Optional<Body> showPage(String path, Callable<Body> forward) {
    return handling.showPage(path, Objects.requireNonNull(failure), forward);
  }

  public RestRuntime runtime() {
    return handling.runtime();
  }
}
