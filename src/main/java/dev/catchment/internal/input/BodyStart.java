package dev.catchment.internal.input;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A copy of the start of a body, made while it is read. */
final class BodyStart {
  private static final int LIMIT = 1024 * 1024;

  private final int declared;
  private byte[] kept = {};
  private int size;

  /** The header is only a hint: it may be absent, or count compressed bytes. */
  BodyStart(@Nullable String contentLength) {
    declared = (int) Math.min(LIMIT, parse(contentLength));
  }

  private static long parse(@Nullable String length) {
    try {
      return length == null ? 0 : Math.max(0, Long.parseLong(length));
    } catch (NumberFormatException noNumber) {
      return 0;
    }
  }

  void add(byte[] bytes, int offset, int length) {
    int needed = size + Math.min(length, LIMIT - size);
    if (needed > kept.length) {
      // Few steps to the exact size, but no client gets much memory for a mere promise.
      kept =
          Arrays.copyOf(
              kept,
              needed <= declared ? Math.min(declared, 16 * needed) : Math.min(LIMIT, 2 * needed));
    }
    System.arraycopy(bytes, offset, kept, size, needed - size);
    size = needed;
  }

  byte[] bytes() {
    return size == kept.length ? kept : Arrays.copyOf(kept, size);
  }
}
