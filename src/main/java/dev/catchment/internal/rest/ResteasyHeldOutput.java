package dev.catchment.internal.rest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jboss.resteasy.spi.AsyncOutputStream;

/** Holds the start of a non-blocking body back, until it is flushed or outgrows the limit. */
final class ResteasyHeldOutput extends AsyncOutputStream {
  private final AsyncOutputStream out;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream(0);
  private int limit;

  ResteasyHeldOutput(AsyncOutputStream out, int limit) {
    this.out = out;
    this.limit = limit;
  }

  /** Sends what is held, and holds no more. The stream keeps its operations in order. */
  CompletionStage<Void> release() {
    byte[] bytes = take();
    return bytes.length == 0 ? CompletableFuture.completedFuture(null) : out.asyncWrite(bytes);
  }

  @Override
  public CompletionStage<Void> asyncWrite(byte[] bytes, int offset, int length) {
    return holds(bytes, offset, length)
        ? CompletableFuture.completedFuture(null)
        : afterRelease(() -> out.asyncWrite(bytes, offset, length));
  }

  @Override
  public CompletionStage<Void> asyncFlush() {
    return afterRelease(out::asyncFlush);
  }

  private CompletionStage<Void> afterRelease(Supplier<CompletionStage<Void>> next) {
    CompletionStage<Void> first = release();
    CompletionStage<Void> second = next.get();
    return first.thenCompose(nothing -> second);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (!holds(bytes, offset, length)) {
      out.write(take());
      out.write(bytes, offset, length);
    }
  }

  @Override
  public void flush() throws IOException {
    out.write(take());
    out.flush();
  }

  private synchronized boolean holds(byte[] bytes, int offset, int length) {
    boolean fits = limit > 0 && length <= limit - held.size();
    if (fits) {
      held.write(bytes, offset, length);
    }
    return fits;
  }

  private synchronized byte[] take() {
    byte[] bytes = held.toByteArray();
    held.reset();
    limit = 0;
    return bytes;
  }
}
