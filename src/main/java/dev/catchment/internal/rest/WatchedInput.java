package dev.catchment.internal.rest;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Notes whether a request's body was empty or broke off, and keeps a copy of its start. */
final class WatchedInput extends FilterInputStream {
  /** Parsson skips an unknown member for ever if the JSON ends inside it, reading on at the end. */
  private static final int MAX_ENDS = 100;

  private final ByteArrayOutputStream start = new ByteArrayOutputStream();
  private final int keep;
  private boolean started;
  private int ends;
  private boolean broken;

  WatchedInput(InputStream in, int keep) {
    super(in);
    this.keep = keep;
  }

  boolean isEmpty() {
    return ends > 0 && !started;
  }

  boolean isBroken() {
    return broken;
  }

  byte[] start() {
    return start.toByteArray();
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
      if (count < 0 && ++ends > MAX_ENDS && keep > 0) {
        throw new EOFException("The JSON ends inside an array or an object");
      }
      if (count > 0) {
        start.write(bytes, offset, Math.min(count, keep - start.size()));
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
    return keep == 0 && super.markSupported();
  }
}
