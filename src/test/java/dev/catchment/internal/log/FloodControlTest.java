package dev.catchment.internal.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.internal.support.reflect.Causes;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FloodControlTest {
  private final AtomicLong clock = new AtomicLong();
  private final FloodControl flood = new FloodControl(clock::get);

  private static Exception thrownAt(int line, String message) {
    Exception exception = new IllegalStateException(message);
    exception.setStackTrace(
        new StackTraceElement[] {new StackTraceElement("Shop", "buy", "Shop.java", line)});
    return exception;
  }

  private List<String> fail(int line, String... ids) {
    return Stream.of(ids)
        .map(id -> flood.earlierRecord(Causes.all(thrownAt(line, id)), id).orElse("full"))
        .toList();
  }

  @Test
  void aKindHasThreeFullRecordsAMinuteWhateverTheMessage() {
    assertThat(fail(1, "a", "b", "c", "d", "e")).containsExactly("full", "full", "full", "c", "c");
    clock.addAndGet(Duration.ofSeconds(59).toNanos());
    assertThat(fail(1, "f")).containsExactly("c");
    clock.addAndGet(Duration.ofSeconds(1).toNanos());
    assertThat(fail(1, "g", "h", "i", "j")).containsExactly("full", "full", "full", "i");
  }

  @Test
  void anotherSiteOrAnotherCauseIsANewKind() {
    fail(1, "a", "b", "c", "d");
    assertThat(fail(2, "e")).containsExactly("full");
    assertThat(flood.earlierRecord(Causes.all(thrownAt(1, "f").initCause(new IOException())), "f"))
        .isEmpty();
  }

  @Test
  void onlyTheThousandMostRecentKindsAreRemembered() {
    fail(0, "a", "b", "c");
    IntStream.range(1, 1000).forEach(line -> fail(line, "other"));
    assertThat(fail(0, "d")).containsExactly("c");
    IntStream.range(1000, 2000).forEach(line -> fail(line, "other"));
    assertThat(fail(0, "e")).containsExactly("full");
  }
}
