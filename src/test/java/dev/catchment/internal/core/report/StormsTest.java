package dev.catchment.internal.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.internal.core.filters.FilterResult;
import dev.catchment.internal.core.render.Reply;
import dev.catchment.internal.core.rules.Verdict;
import dev.catchment.internal.setup.Wiring;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.container.ResourceInfo;
import java.io.IOException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A storm of one failure, through the log with a clock that stands still. */
class StormsTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  private final AtomicLong clock = new AtomicLong();
  private final Reporter reporter = reporter();
  private int stacksRead;

  @SuppressWarnings("serial")
  private class Bug extends IllegalStateException {
    private final StackTraceElement frame;

    Bug(String message, String type, int line) {
      super(message);
      frame = new StackTraceElement(type, "run", null, line);
    }

    @Override
    public StackTraceElement[] getStackTrace() {
      stacksRead++;
      return new StackTraceElement[] {frame};
    }
  }

  private Bug bug(int line) {
    return new Bug("No prices", "Shop", line);
  }

  private Reporter reporter() {
    Reporter usual = Direct.with().handling().reporter();
    FailureLog withClock =
        new FailureLog(
            Optional.of(new FloodControl(clock::get)),
            new Storms(clock::get),
            usual.settings().logLevels(),
            Wiring.vendors());
    return new Reporter(
        usual.ids(),
        withClock,
        usual.settings(),
        List::of,
        List.of(),
        usual.telemetry(),
        usual.languages(),
        usual.quoted());
  }

  /** The one record of a failure, with its id as a word. */
  private String fail(Throwable thrown, String path) {
    log.clear();
    String id =
        reporter
            .report(
                Verdict.unexpected(""),
                FilterResult.unfiltered(thrown, thrown),
                new FakeRequest(path))
            .errorId();
    assertThat(log.with("errorId=" + id)).hasSize(1);
    return log.with(id).get(0).replace(id, "ID");
  }

  private String fail(Throwable thrown) {
    return fail(thrown, "/orders");
  }

  /** Gives the last record. */
  private String storm(int failures, Supplier<Throwable> thrown) {
    for (int i = 1; i < failures; i++) {
      fail(thrown.get());
    }
    stacksRead = 0;
    return fail(thrown.get());
  }

  @Test
  void aRepeatHasTheSameRecordWhetherOrNotItsStackIsRead() {
    String read = storm(3 + 100, () -> bug(1));
    assertThat(stacksRead).isPositive();
    assertThat(storm(1, () -> bug(1))).isEqualTo(read).contains("No prices (trace at ");
    assertThat(stacksRead).isZero();
  }

  @Test
  void anotherMessageCauseOrRouteGetsItsTraceAtOnce() {
    storm(200, () -> bug(1));
    assertThat(
            List.of(
                fail(new Bug("No stock", "Shop", 2)),
                fail(bug(3).initCause(new IOException())),
                fail(bug(4), "/invoices")))
        .allSatisfy(record -> assertThat(record).contains("\tat Shop.").doesNotContain("trace at"));
  }

  @Test
  void aBugThatLooksTheSameGetsItsTraceInTheNextTenthOfASecond() {
    storm(200, () -> bug(1));
    clock.addAndGet(Duration.ofMillis(100).toNanos());
    assertThat(fail(bug(2))).contains("\tat Shop.").doesNotContain("trace at");
  }

  @Test
  void everyStackIsReadBelowAThousandASecond() {
    storm(
        5000,
        () -> {
          clock.addAndGet(Duration.ofMillis(1).toNanos());
          return bug(1);
        });
    assertThat(stacksRead).isPositive();
  }

  @Test
  void everyStackIsReadWhileTwoBugsLookTheSame() {
    for (int i = 0; i < 10; i++) {
      storm(90, () -> bug(1));
      assertThat(stacksRead).isPositive();
      storm(1, () -> bug(2));
      assertThat(stacksRead).isPositive();
    }
  }

  @Test
  void aWithheldMessageStaysWithheld() {
    assertThat(
            storm(
                200,
                () -> new Bug("secret", "org.jboss.resteasy.plugins.delegates.DateDelegate", 1)))
        .contains("[withheld] (trace at ")
        .doesNotContain("secret");
  }

  @Test
  void noStackIsReadToDecideOnAnOrdinaryBug() throws NoSuchMethodException {
    record Matched(Class<?> getResourceClass, Method getResourceMethod) implements ResourceInfo {}
    FakeRequest request = new FakeRequest();
    request.resource = new Matched(Runnable.class, Runnable.class.getMethod("run"));
    Reply reply = Direct.with("silent=true").send(bug(1), request).reply();
    assertThat(reply.status()).isEqualTo(500);
    assertThat(stacksRead).isZero();
  }
}
