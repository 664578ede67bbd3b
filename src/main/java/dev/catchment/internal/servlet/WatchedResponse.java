package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Progress;
import dev.catchment.internal.runtime.Container;
import dev.catchment.internal.runtime.Cxf;
import dev.catchment.internal.runtime.Liberty;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * Passes everything through and notes the reply's progress. Once Catchment has replaced or cut the
 * reply, it acts as a committed response, except that headers which describe no body still count.
 */
final class WatchedResponse extends HttpServletResponseWrapper {
  /**
   * To end a forward, Undertow flushes a wrapped response, but closes its own to give it a length.
   */
  private static final String ENDING_FORWARD = "io.undertow.servlet.spec.RequestDispatcherImpl";

  private final WatchedRequest request;
  private final Exchange exchange;
  private final ServletFailures failures;
  private final Container container;
  private final OutputWatch output;
  private @Nullable WatchedStream stream;
  private @Nullable WatchedWriter writer;

  WatchedResponse(
      HttpServletResponse response,
      WatchedRequest request,
      Exchange exchange,
      ServletFailures failures,
      Container container) {
    super(response);
    this.request = request;
    this.exchange = exchange;
    this.failures = failures;
    this.container = container;
    this.output = new OutputWatch(exchange, request, response);
  }

  @Override
  public boolean isCommitted() {
    return exchange.dropsOutput() || super.isCommitted();
  }

  @Override
  public void setStatus(int status) {
    if (status == SC_INTERNAL_SERVER_ERROR
        && exchange.pipeline().runtime() instanceof Cxf cxf
        && !isCommitted()) {
      cxf.unreportedFailure().ifPresent(failures::takeException);
      if (cxf.isGivingUp() && !failures.takeError(status)) {
        super.setStatus(status);
        exchange.advance(Progress.REPLACED); // the container is to answer the exception
      }
    }
    if (!exchange.dropsOutput()) {
      super.setStatus(status);
    }
  }

  @Override
  public void sendError(int status) throws IOException {
    if (!takesError(status)) {
      super.sendError(status);
      output.ended();
    }
  }

  @Override
  public void sendError(int status, String message) throws IOException {
    if (!takesError(status)) {
      super.sendError(status, message);
      output.ended();
    }
  }

  private boolean takesError(int status) throws IOException {
    if (request.isIncluding()) {
      return false;
    }
    failures.giveBackError();
    if (exchange.dropsOutput()) {
      return true;
    } else if (request.isEndedByContainer()
        || !(takesMissingView(status) || failures.takeError(status))) {
      return false;
    }
    request.errorSent();
    return true;
  }

  /** The container answers a forward to a missing view as it does a client's wrong path. */
  private boolean takesMissingView(int status) {
    if (status != SC_NOT_FOUND || !exchange.isInRest() || exchange.awaitsResponse()) {
      return false;
    }
    return Krazo.isMissingView()
        && failures.takeException(
            new FileNotFoundException("The controller's view does not exist"));
  }

  @Override
  public void sendRedirect(String location) throws IOException {
    redirect(() -> super.sendRedirect(location));
  }

  @Override
  public void sendRedirect(String location, int status) throws IOException {
    redirect(() -> super.sendRedirect(location, status));
  }

  @Override
  public void sendRedirect(String location, boolean clearBuffer) throws IOException {
    redirect(() -> super.sendRedirect(location, clearBuffer));
  }

  @Override
  public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
    redirect(() -> super.sendRedirect(location, status, clearBuffer));
  }

  private void redirect(OutputWatch.Output redirect) throws IOException {
    failures.giveBackError();
    if (!exchange.dropsOutput()) {
      redirect.run();
      output.ended();
    }
  }

  @Override
  public void reset() {
    giveBackError();
    failures.withdraw();
    super.reset();
    if (!request.isIncluding()) {
      stream = null;
      writer = null;
      exchange.restart();
    }
  }

  @Override
  public void resetBuffer() {
    giveBackError();
    super.resetBuffer();
    if (writer == null && exchange.progress() == Progress.BEGUN) {
      exchange.restart();
    }
  }

  @Override
  public void setBufferSize(int size) {
    giveBackError();
    super.setBufferSize(size);
  }

  private void giveBackError() {
    try {
      failures.giveBackError();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A length, once reached, would commit the response that is to be replaced. */
  @Override
  public void setContentLength(int length) {
    if (!exchange.dropsOutput()) {
      super.setContentLength(length);
    }
  }

  @Override
  public void setContentLengthLong(long length) {
    if (!exchange.dropsOutput()) {
      super.setContentLengthLong(length);
    }
  }

  @Override
  public void flushBuffer() throws IOException {
    if (container == Container.LIBERTY && isCalledBy(Liberty.FLUSHING_WRAPPER)) {
      if (request.getDispatcherType() == DispatcherType.FORWARD && !exchange.dropsOutput()) {
        Liberty.endForward(getResponse());
      }
      return;
    }
    output.write(super::flushBuffer);
    output.flushed();
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    if (exchange.dropsOutput()) {
      return stream == null ? new WatchedStream(new MemoryStream(0), output) : stream;
    }
    ServletOutputStream real = super.getOutputStream();
    if (stream == null || !stream.wraps(real)) {
      stream = new WatchedStream(real, output);
    }
    return stream;
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    if (exchange.dropsOutput()) {
      return writer == null ? new PrintWriter(Writer.nullWriter()) : writer;
    }
    if (container == Container.UNDERTOW && isCalledBy(ENDING_FORWARD) && !isCommitted()) {
      close();
    }
    PrintWriter real = super.getWriter();
    exchange.advance(Progress.BEGUN); // from now on, Jakarta REST cannot have the stream
    if (writer == null || !writer.wraps(real)) {
      writer = new WatchedWriter(real, output);
    }
    return writer;
  }

  private static boolean isCalledBy(String className) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .skip(2)
                    .limit(1)
                    .anyMatch(caller -> caller.getClassName().equals(className)));
  }

  /** Ends the body, through whichever of the writer and the stream is in use. */
  private void close() throws IOException {
    try {
      getOutputStream().close();
    } catch (IllegalStateException writerInUse) {
      getWriter().close();
    }
  }
}
