package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Progress;
import jakarta.servlet.ServletResponse;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UnsupportedEncodingException;

/** Turns calls of the stream and the writer into the reply's progress, and drops them when due. */
record OutputWatch(Exchange exchange, WatchedRequest request, ServletResponse real) {
  interface Output {
    void run() throws IOException;
  }

  boolean isMuted() {
    return exchange.dropsOutput();
  }

  void write(int bytes, Output output) throws IOException {
    write(output);
    exchange.wrote(bytes);
  }

  void write(Output output) throws IOException {
    if (isMuted()) {
      return;
    }
    exchange.advance(Progress.BEGUN);
    try {
      output.run();
    } catch (UnsupportedEncodingException | CharConversionException ofText) {
      throw ofText; // print() has refused the text, and the client is still there
    } catch (IOException e) {
      failed();
      throw e;
    }
  }

  void flushed() {
    onceCommitted(Progress.COMMITTED);
  }

  void ended() {
    onceCommitted(Progress.SENT);
  }

  /** An included servlet cannot end the response. */
  private void onceCommitted(Progress reached) {
    try {
      if (real.isCommitted()) {
        exchange.advance(request.isIncluding() ? Progress.COMMITTED : reached);
      }
    } catch (RuntimeException recycled) {
      exchange.advance(Progress.SENT); // another thread has completed the request
    }
  }

  void failed() {
    exchange.advance(Progress.CLIENT_GONE);
  }
}
