package dev.catchment.internal.input;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Notes whether a request's body was empty or broke off, and may keep a copy of its start. */
final class WatchedInput extends FilterInputStream {
  /** Parsson skips an unknown member for ever if the JSON ends inside it, reading on at the end. */
  private static final int MAX_ENDS = 100;

  private final @Nullable BodyStart copy;
  private boolean started;
  private int first;
  private int ends;
  private boolean broken;

  WatchedInput(InputStream in, @Nullable BodyStart copy) {
    super(in);
    this.copy = copy;
  }

  boolean isEmpty() {
    return ends > 0 && !started;
  }

  /** The first byte that is no white space, if there was one. */
  int first() {
    return first;
  }

  boolean isBroken() {
    return broken;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      int count = in.read(bytes, offset, length);
      started |= count > 0;
      for (int i = 0; first <= ' ' && i < count; i++) {
        first = bytes[offset + i] & 0xFF;
      }
      if (count < 0 && ++ends > MAX_ENDS && copy != null) {
        throw new EOFException("The JSON ends inside an array or an object");
      }
      if (count > 0 && copy != null) {
        copy.add(bytes, offset, count);
      }
      return count;
    } catch (IOException e) {
      broken = true;
      throw e;
    }
  }

  /** Reading twice would spoil the copy. */
  @Override
  public boolean markSupported() {
    return copy == null && super.markSupported();
  }
}
