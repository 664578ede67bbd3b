package dev.catchment.internal.core.report;

import dev.catchment.internal.core.request.Request;
import dev.catchment.internal.support.reflect.Causes;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Recognizes a repeat without its stack, which takes longer to read than all else that a failure
 * needs. That is a guess, so it is made only in a storm, and only while the stacks that are read
 * bear it out.
 */
public final class Storms {
  private static final int STACKS_READ = 100;
  private static final long WINDOW = Duration.ofMillis(100).toNanos();

  /** How many failures in a row were repeats of the full record with this id. */
  private record Run(String id, int length) {
    Run then(Run next) {
      return id.equals(next.id) ? new Run(id, length + 1) : next;
    }
  }

  private final LongSupplier nanoTime;

  /** By look. Each window begins empty, which also bounds it. */
  private final Map<Long, Run> runs = new HashMap<>();

  private long start;

  public Storms(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    this.start = nanoTime.getAsLong();
  }

  /**
   * What failures share that look alike: the resource method, and each exception's class and
   * message.
   */
  static long look(Throwable exception, Request request) {
    long hash =
        request
            .resource()
            .map(Object::hashCode)
            .orElseGet(() -> request.target().rawPath().hashCode());
    for (Throwable cause : Causes.all(exception)) {
      hash = hash * 1_000_003 + cause.getClass().hashCode();
      hash = hash * 1_000_003 + Causes.describe(cause).hashCode();
    }
    return hash;
  }

  /** The id of a full record to point to; empty if this failure's stack is to be read. */
  synchronized Optional<String> earlierRecord(long look) {
    long now = nanoTime.getAsLong();
    if (now - start >= WINDOW) {
      runs.clear();
      start = now;
    }
    return Optional.ofNullable(runs.get(look))
        .filter(run -> run.length() >= STACKS_READ)
        .map(Run::id);
  }

  /** A stack has been read. Unless it showed a repeat of the same record, the count begins anew. */
  synchronized void count(long look, Optional<String> repeated) {
    repeated.ifPresentOrElse(
        id -> runs.merge(look, new Run(id, 1), Run::then), () -> runs.remove(look));
  }
}
