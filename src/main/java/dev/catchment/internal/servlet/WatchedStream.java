package dev.catchment.internal.servlet;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The container's stream, under watch. */
final class WatchedStream extends ServletOutputStream {
  private final ServletOutputStream real;
  private final OutputWatch watch;

  WatchedStream(ServletOutputStream real, OutputWatch watch) {
    this.real = real;
    this.watch = watch;
  }

  boolean wraps(ServletOutputStream stream) {
    return stream == real;
  }

  @Override
  public void write(int b) throws IOException {
    watch.write(1, () -> real.write(b));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    watch.write(length, () -> real.write(bytes, offset, length));
  }

  @Override
  public void write(ByteBuffer bytes) throws IOException {
    if (watch.isMuted()) {
      bytes.position(bytes.limit()); // a caller may write until nothing remains
    }
    watch.write(bytes.remaining(), () -> real.write(bytes));
  }

  @Override
  public void print(String text) throws IOException {
    watch.write(() -> real.print(text)); // Payara encodes this in the response's charset
  }

  @Override
  public void flush() throws IOException {
    watch.write(real::flush);
    watch.flushed();
  }

  @Override
  public void close() throws IOException {
    watch.write(real::close);
    watch.ended();
  }

  @Override
  public boolean isReady() {
    return watch.isMuted() || real.isReady();
  }

  @Override
  public void setWriteListener(WriteListener listener) {
    if (watch.isMuted()) {
      new MemoryStream(0).setWriteListener(listener);
    } else {
      real.setWriteListener(listener == null ? null : new Relay(listener, watch));
    }
  }

  /** A write that does not block fails here, and so does the listener itself. */
  private record Relay(WriteListener listener, OutputWatch watch) implements WriteListener {
    @Override
    public void onWritePossible() throws IOException {
      listener.onWritePossible();
    }

    @Override
    public void onError(Throwable thrown) {
      if (thrown instanceof IOException) {
        watch.failed();
      }
      listener.onError(thrown);
    }
  }
}
