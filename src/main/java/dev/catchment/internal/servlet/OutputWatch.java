package dev.catchment.internal.servlet;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Progress;
import java.io.IOException;

/** Turns calls of the stream and the writer into the reply's progress, and drops them when due. */
record OutputWatch(Exchange exchange, WatchedRequest request) {
  interface Output {
    void run() throws IOException;
  }

  boolean isMuted() {
    return exchange.dropsOutput();
  }

  void write(Output output) throws IOException {
    if (isMuted()) {
      return;
    }
    exchange.advance(Progress.BEGUN);
    try {
      output.run();
    } catch (IOException e) {
      failed();
      throw e;
    }
  }

  void flushed() {
    if (exchange.transport().isCommitted()) {
      exchange.advance(Progress.COMMITTED);
    }
  }

  /** An included servlet cannot end the response. */
  void ended() {
    if (exchange.transport().isCommitted() && !request.isIncluding()) {
      exchange.advance(Progress.SENT);
    }
  }

  void failed() {
    exchange.advance(Progress.CLIENT_GONE);
  }
}
