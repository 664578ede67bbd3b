package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.render.Body;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.request.Progress;
import dev.catchment.internal.runtime.Container;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A reply that Catchment sends past the application and its filters, whose output is dropped. It
 * goes out when they have unwound; for an asynchronous request, as soon as it can.
 */
final class ReplacementReply {
  /** Without a body, this is a {@code sendError} that has not been answered yet. */
  private record Due(int status, @Nullable Body body, @Nullable String page) {}

  private final AtomicReference<@Nullable Due> due = new AtomicReference<>();
  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final ResponseHeaders headers;
  private final Exchange exchange;
  private final ServletFailures failures;

  private final Runnable cut;

  /** The request and the response are the container's. */
  ReplacementReply(
      HttpServletRequest request,
      HttpServletResponse response,
      Exchange exchange,
      Container container,
      boolean forRest,
      Runnable cut) {
    this.request = request;
    this.response = response;
    this.headers = new ResponseHeaders(response, container);

    this.exchange = exchange;
    this.failures = new ServletFailures(exchange, forRest);
    this.cut = cut;
  }

  boolean isDue() {
    return due.get() != null;
  }

  /** Whether Catchment, rather than the container, answers a {@code sendError}. */
  boolean takeError(int status) {
    if (exchange.isCommitted() || !failures.isOurs(status)) {
      return false;
    }
    take(new Due(status, null, null));
    if (exchange.isAsync()) {
      answer(null, status);
    }
    return true;
  }

  /** Hands a {@code sendError} back to the container, which alone knows what may follow one. */
  void giveBackError() throws IOException {
    Due error = due.get();
    if (error != null && error.body() == null) {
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

  /** Whether Catchment, rather than the container, deals with an exception out of the chain. */
  boolean takeException(Throwable thrown) {
    Due pending = due.get();
    if (pending == null && !failures.isOurs(thrown)) {
      return false;
    }
    // A runtime that gives up sends a 500 and then throws the reason. Any other error stands.
    if (pending == null || pending.body() != null || pending.status() == 500) {
      withdraw();
    }
    if (exchange.isCommitted()) {
      exchange.reportLate(thrown);
    } else {
      answer(thrown, 500);
    }
    return exchange.escaping() == null;
  }

  /** Sends this body, or the page if there is one and it works. */
  void replace(Reply reply, Body body, @Nullable String page) {
    exchange.target(); // a dispatch changes what the request reports
    headers.dropStale(reply.status());
    take(new Due(reply.status(), body, page));
    if (!exchange.isInRest() || exchange.isAsync()) {
      headers.add(reply); // nobody else will, or not in time
    }
    if (page == null && exchange.isAsync()) {
      finish();
    }
  }

  private void take(Due reply) {
    response.setStatus(reply.status());
    due.set(reply);
    exchange.advance(Progress.REPLACED);
  }

  private void answer(@Nullable Throwable thrown, int status) {
    withdraw();
    Reply reply = failures.answer(thrown, status);
    if (exchange.escaping() == null) {
      exchange.advance(Progress.BEGUN); // so that it is delivered here, and by no runtime
      Reply rendered = exchange.render(reply);
      if (exchange.progress() != Progress.REPLACED) {
        replace(rendered, exchange.write(rendered), null);
      }
    }
  }

  /** Sends what is due, if anything is. */
  void finish() {
    Due error = due.get();
    if (error != null && error.body() == null && !response.isCommitted()) {
      answer(null, error.status());
    }
    Due reply = due.getAndSet(null);
    if (reply == null || reply.body() == null || response.isCommitted()) {
      return;
    }
    try {
      send(reply.status(), reply.body(), reply.page());
    } catch (IOException clientGone) {
      exchange.advance(Progress.CLIENT_GONE); // the failure itself has its record
    } catch (RuntimeException e) {
      cut.run();
      exchange.reportLate(e);
    }
  }

  private void send(int status, Body fallback, @Nullable String page) throws IOException {
    Optional<Body> rendered =
        Optional.ofNullable(page).flatMap(new PageForward(request, response, exchange)::render);
    Body body = rendered.orElse(fallback);
    headers.drop(
        List.of(
            "Content-Type",
            "Content-Length",
            "Content-Encoding",
            rendered.isPresent() ? "Content-Language" : ""));
    response.setStatus(status);
    if (body.bytes().length > 0) {
      response.setContentType(body.type().toString());
    }
    response.setContentLength(body.bytes().length);
    response.getOutputStream().write(body.bytes());
    if (exchange.isAsync()) {
      response.flushBuffer();
    }
  }
}
