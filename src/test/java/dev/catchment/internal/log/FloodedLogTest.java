package dev.catchment.internal.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.internal.pipeline.Reply;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Many failures in a row, through the whole pipeline. */
class FloodedLogTest {
  @RegisterExtension final LogRecords log = new LogRecords();
  private final Direct core = Direct.with();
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

  private String recordAfterFlood(Throwable flooding, Throwable last) {
    for (int i = 0; i < 5000; i++) {
      core.decide(flooding);
    }
    List<String> records = log.with("errorId=" + core.decide(last).failure().errorId());
    assertThat(records).hasSize(1);
    return records.get(0);
  }

  @Test
  void aBugThatDiffersFromTheFloodOnlyInItsStackGetsItsTraceAtOnce() {
    assertThat(recordAfterFlood(new Bug("No prices", "Shop", 1), new Bug("No prices", "Shop", 2)))
        .contains("\tat Shop.")
        .doesNotContain("trace at");
  }

  @Test
  void aWithheldMessageStaysWithheld() {
    Bug quoting = new Bug("secret", "org.jboss.resteasy.plugins.delegates.DateDelegate", 1);
    assertThat(recordAfterFlood(quoting, quoting))
        .contains("[withheld] (trace at ")
        .doesNotContain("secret");
  }

  @Test
  void noStackIsReadToDecideOnAnOrdinaryBug() throws NoSuchMethodException {
    record Matched(Class<?> getResourceClass, Method getResourceMethod) implements ResourceInfo {}
    FakeRequest request = new FakeRequest();
    request.resource = new Matched(Runnable.class, Runnable.class.getMethod("run"));
    Reply reply = Direct.with("silent=true").send(new Bug("No prices", "Shop", 1), request).reply();
    assertThat(reply.status()).isEqualTo(500);
    assertThat(stacksRead).isZero();
  }
}
