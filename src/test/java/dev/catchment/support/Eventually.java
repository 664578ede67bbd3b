package dev.catchment.support;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for something that another process or thread does. */
public final class Eventually {
  private Eventually() {}

  public static <T> T get(String what, Supplier<T> source, Predicate<T> done) {
    Instant deadline = Instant.now().plusSeconds(20);
    long pause = 1;
    for (T value = source.get(); ; value = source.get()) {
      if (done.test(value)) {
        return value;
      } else if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("Waited in vain for " + what + "; last saw " + value);
      }
      LockSupport.parkNanos(Duration.ofMillis(pause).toNanos());
      pause = Math.min(2 * pause, 50);
    }
  }
}
