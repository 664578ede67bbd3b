package dev.catchment.internal.servlet;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** A stream into memory that is always ready, and refuses more than its limit. */
final class MemoryStream extends ServletOutputStream {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final int limit;
  private boolean overflowed;

  MemoryStream(int limit) {
    this.limit = limit;
  }

  /** Throws if the limit was passed, even if the writer hid that. */
  byte[] bytes() {
    check(0);
    return bytes.toByteArray();
  }

  void clear() {
    bytes.reset();
  }

  /** Unchecked, because a PrintWriter hides an IOException and an endless page would go on. */
  private void check(int more) {
    overflowed |= more > limit - bytes.size();
    if (overflowed) {
      throw new IllegalStateException("The page was cut: it is larger than " + limit + " bytes");
    }
  }

  @Override
  public void write(int b) {
    check(1);
    bytes.write(b);
  }

  @Override
  public void write(byte[] more, int offset, int length) {
    check(length);
    bytes.write(more, offset, length);
  }

  @Override
  public boolean isReady() {
    return true;
  }

  @Override
  public void setWriteListener(WriteListener listener) {
    try {
      listener.onWritePossible();
    } catch (IOException e) {
      listener.onError(e);
    }
  }
}
