package dev.catchment.internal.core.report;

import java.security.SecureRandom;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Ids in the form of a UUID. They start from 128 random bits, so no two nodes share one, and move
 * by a random odd step, so one node never repeats itself. That is cheaper than {@code
 * UUID.randomUUID()}, which takes a lock. They are no secrets.
 */
public final class ErrorIds {
  private final long node;
  private final long step;
  private final AtomicLong last;

  public ErrorIds() {
    SecureRandom random = new SecureRandom();
    node = random.nextLong();
    step = random.nextLong() | 1;
    last = new AtomicLong(random.nextLong());
  }

  public String next() {
    return new UUID(last.addAndGet(step), node).toString();
  }
}
