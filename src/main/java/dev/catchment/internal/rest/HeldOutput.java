package dev.catchment.internal.rest;

import dev.catchment.internal.vendor.Jersey;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Holds the start of a body back, so that an early failure still gets a clean error. */
final class HeldOutput extends OutputStream {
  private static final int LIMIT = 64 * 1024;

  private final OutputStream out;
  private final boolean streaming;
  private @Nullable ByteArrayOutputStream held;
  private boolean begun;
  private boolean finished;
  private boolean clientGone;

  /** With {@code streaming}, a flush sends what is held. */
  HeldOutput(OutputStream out, boolean hold, boolean streaming) {
    this.out = out;
    this.held = hold ? new ByteArrayOutputStream(256) : null;
    this.streaming = streaming;
  }

  /** Whether anything has been passed on. */
  boolean hasBegun() {
    return begun;
  }

  /** Whether the connection itself failed, as opposed to anything that the writer did. */
  boolean isClientGone() {
    return clientGone;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (held != null && length <= LIMIT - held.size()) {
      held.write(bytes, offset, length);
    } else {
      send(() -> out.write(bytes, offset, length));
    }
  }

  @Override
  public void flush() throws IOException {
    if (streaming && !begun) {
      Jersey.commit(out);
    }
    if (streaming || finished) {
      send(out::flush);
    }
  }

  /** A writer also closes its stream as it fails, and that would end the body as complete. */
  @Override
  public void close() throws IOException {
    if (finished) {
      out.close();
    }
  }

  /** The writer has succeeded. Whoever still has this stream now uses it like any other. */
  void finish() throws IOException {
    finished = true;
    send(() -> {});
  }

  private interface Output {
    void run() throws IOException;
  }

  private void send(Output then) throws IOException {
    ByteArrayOutputStream first = held;
    held = null;
    begun = true;
    try {
      if (first != null && first.size() > 0) {
        first.writeTo(out);
      }
      then.run();
    } catch (IOException e) {
      clientGone = true;
      throw e;
    }
  }
}
