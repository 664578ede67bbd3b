package dev.catchment.internal.failure;

import java.security.SecureRandom;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Ids in the form of a UUID. They start from random bits, so no two nodes share one, and count up
 * in large steps, so one node never repeats itself. That is cheaper than {@code UUID.randomUUID()},
 * which takes a lock. They are no secrets.
 */
public final class ErrorIds {
  /** Odd, so the count's last six digits come round only after 16 million steps. */
  private static final long STEP = 0x9E3779B97F4A7C15L;

  private static final long VERSION_4 = 0x4000;
  private static final long VARIANT_2 = Long.MIN_VALUE;

  private final long node;
  private final AtomicLong last;

  public ErrorIds() {
    SecureRandom random = new SecureRandom();
    node = random.nextLong();
    last = new AtomicLong(random.nextLong());
  }

  /** People quote either end of an id, so both come from those six digits. */
  public String next() {
    long count = last.addAndGet(STEP);
    long start = (Long.rotateRight(count, 24) & ~0xF000L) | VERSION_4;
    long end = ((count + node) & (-1L >>> 2)) | VARIANT_2;
    return new UUID(start, end).toString();
  }
}
