package dev.catchment.internal.log;

import dev.catchment.internal.support.reflect.Causes;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Lets each kind of failure have a few full records a minute. */
public final class FloodControl {
  private static final int FULL_RECORDS = 3;
  private static final long WINDOW = Duration.ofMinutes(1).toNanos();
  private static final int MAX_KINDS = 1000;

  private record Window(long start, int records, String lastId) {}

  private final LongSupplier nanoTime;

  /** By fingerprint, the least recently seen first. A forgotten kind is simply new again. */
  private final Map<Long, Window> kinds = new LinkedHashMap<>(16, 0.75f, true);

  public FloodControl(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
  }

  /** The id of a full record to point to; empty if this failure is to be logged in full. */
  Optional<String> earlierRecord(List<Throwable> exceptions, String errorId) {
    long fingerprint = fingerprint(exceptions);
    long now = nanoTime.getAsLong();
    synchronized (kinds) {
      Window window = kinds.get(fingerprint);
      if (window == null || now - window.start() >= WINDOW) {
        kinds.put(fingerprint, new Window(now, 1, errorId));
      } else if (window.records() < FULL_RECORDS) {
        kinds.put(fingerprint, new Window(window.start(), window.records() + 1, errorId));
      } else {
        return Optional.of(window.lastId());
      }
      if (kinds.size() > MAX_KINDS) {
        kinds.remove(kinds.keySet().iterator().next());
      }
      return Optional.empty();
    }
  }

  /** Whole stacks count: a driver throws every failure of every query from the same line. */
  private static long fingerprint(List<Throwable> exceptions) {
    long hash = 0;
    for (Throwable cause : exceptions) {
      hash = hash * 1_000_003 + cause.getClass().getName().hashCode();
      for (StackTraceElement frame : Causes.frames(cause)) {
        hash = hash * 1_000_003 + frame.hashCode();
      }
    }
    return hash;
  }
}
