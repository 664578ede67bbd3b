package dev.catchment.internal.servlet;

import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Progress;
import dev.catchment.internal.pipeline.Reply;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Answers the failures that reach the servlet layer: those that Jakarta REST could not answer and,
 * where a page is configured for them, those of the rest of the WAR. Such a reply replaces the
 * application's, whose output is dropped. It goes out when the application's filters have unwound
 * or, for an asynchronous request, as soon as it can.
 */
final class ServletFailures {
  /** Until it has a body, this is a {@code sendError} that has not been answered. */
  private final AtomicReference<@Nullable Reply> due = new AtomicReference<>();

  private final ServletTransport transport;
  private final HttpServletResponse response;
  private final Exchange exchange;
  private final boolean forRest;

  /**
   * The response is the container's.
   *
   * @param forRest whether the request goes to Jakarta REST. A servlet filter or a malformed header
   *     can end it before it gets there.
   */
  ServletFailures(
      ServletTransport transport,
      HttpServletResponse response,
      Exchange exchange,
      boolean forRest) {
    this.transport = transport;
    this.response = response;
    this.exchange = exchange;
    this.forRest = forRest;
  }

  boolean isDue() {
    return due.get() != null;
  }

  /** Whether Catchment, rather than the container, answers a {@code sendError}. */
  boolean takeError(int status) {
    if (exchange.isCommitted() || !isOurs(status)) {
      return false;
    }
    makeDue(Reply.of(status, Map.of(), null));
    if (transport.isAsync()) {
      answer(null, status);
    }
    return true;
  }

  /** Whether Catchment, rather than the container, deals with an exception out of the chain. */
  boolean takeException(Throwable thrown) {
    Reply pending = due.get();
    if (pending == null && !isOurs(thrown)) {
      return false;
    }
    // A runtime that gives up sends a 500 and then throws the reason. Any other error is kept.
    if (pending == null || pending.bodyType() != null || pending.status() == 500) {
      withdraw();
    }
    if (exchange.isCommitted()) {
      exchange.pipeline().handleAfterCommit(thrown, exchange);
    } else {
      answer(thrown, 500);
    }
    return exchange.escaping() == null;
  }

  private boolean isOurs(int status) {
    return exchange.escaping() == null
        && status >= 400
        && status <= 599
        && (forRest
            || exchange.isInRest()
            || exchange.pipeline().settings().pages().find(status, null).isPresent());
  }

  /** Once a servlet has gone asynchronous, the container owes its listeners the exception. */
  private boolean isOurs(Throwable thrown) {
    return exchange.escaping() == null
        && (forRest || exchange.isInRest() || (!transport.isAsync() && hasPageFor(thrown)));
  }

  private boolean hasPageFor(Throwable thrown) {
    Pipeline pipeline = exchange.pipeline();
    int status = pipeline.preview(thrown, exchange.request()).status();
    return pipeline.settings().pages().find(status, pipeline.wrappers().unwrap(thrown)).isPresent();
  }

  /** Answers an exception, or else {@code sendError(status)}. */
  private void answer(@Nullable Throwable thrown, int status) {
    withdraw();
    Pipeline pipeline = exchange.pipeline();
    // Catchment's mappers take whatever the application's do not, so one of those has thrown. What
    // a runtime itself gives up on, it wraps.
    boolean byMapper =
        exchange.awaitsResponse() && !transport.isAsync() && !(thrown instanceof ServletException);
    exchange.leaveRest();
    Failure first = exchange.failure();
    Reply reply;
    if (first != null) {
      reply = pipeline.repeat(first, thrown);
    } else if (thrown == null) {
      // The message of a sendError may be anyone's, and stays hidden.
      reply = Reply.of(status, Map.of(), null);
    } else {
      reply =
          byMapper
              ? pipeline.answerBrokenMapper(thrown, exchange)
              : pipeline.answer(thrown, false, exchange);
    }
    if (exchange.escaping() == null && !exchange.isCommitted()) {
      pipeline.render(reply, exchange);
      if (reply.bodyType() == null) {
        pipeline.renderer().writeEntity(reply);
      }
      transport.headers().takeLocation(reply);
      replaceWith(reply);
    }
  }

  /** Sends this rendered reply in place of the application's. */
  void replaceWith(Reply reply) {
    exchange.request().target(); // a dispatch changes what the request reports
    transport.headers().dropStale(reply.status());
    makeDue(reply);
    if (!exchange.isInRest() || transport.isAsync()) {
      transport.headers().add(reply); // nobody else will, or not in time
    }
    if (transport.isAsync() && (reply.page() == null || !transport.canResume())) {
      reply.setPage(null);
      finish();
    }
  }

  private void makeDue(Reply reply) {
    response.setStatus(reply.status());
    due.set(reply);
    exchange.advance(Progress.REPLACED);
  }

  /** Hands a {@code sendError} back to the container, which alone knows what may follow one. */
  void giveBackError() throws IOException {
    Reply error = due.get();
    if (error != null && error.bodyType() == null) {
      withdraw();
      response.sendError(error.status());
    }
  }

  /** Forgets what is due, unless it is too late for another reply. */
  void withdraw() {
    if (!response.isCommitted() && exchange.progress() == Progress.REPLACED) {
      due.set(null);
      exchange.restart();
    }
  }

  /** Sends what is due, if anything is. */
  void finish() {
    Reply error = due.get();
    if (error != null) {
      transport.resumeAfterForward();
    }
    if (error != null && error.bodyType() == null && !response.isCommitted()) {
      answer(null, error.status());
    }
    Reply reply = due.getAndSet(null);
    try {
      if (reply != null && reply.bodyType() != null && !response.isCommitted()) {
        transport.send(reply);
      }
    } catch (IOException clientGone) {
      exchange.advance(Progress.CLIENT_GONE); // the failure itself has its record
    } catch (RuntimeException e) {
      transport.cut();
      exchange.pipeline().handleAfterCommit(e, exchange);
    }
  }
}
