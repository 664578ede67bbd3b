package dev.catchment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.HttpStatus;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.persistence.PersistenceException;
import jakarta.ws.rs.container.ResourceInfo;
import java.io.IOException;
import java.lang.reflect.Method;
import java.sql.SQLException;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** To read a stack costs more than the rest of the pipeline, so a 4xx reads as few as it can. */
@SuppressWarnings("serial")
class StackReadingTest {
  @RegisterExtension final LogRecords log = new LogRecords();
  private final Set<String> read = new TreeSet<>();
  private final FakeRequest request = new FakeRequest();

  private record Matched(Class<?> getResourceClass, Method getResourceMethod)
      implements ResourceInfo {}

  @HttpStatus(410)
  private class Sold extends RuntimeException {
    @Override
    public StackTraceElement[] getStackTrace() {
      read.add("sold");
      return super.getStackTrace();
    }
  }

  @BeforeEach
  void aRequestWithoutABody() throws NoSuchMethodException {
    request.method = "DELETE";
    request.resource = new Matched(Runnable.class, Runnable.class.getMethod("run"));
  }

  private int statusOf(Throwable thrown, String... settings) {
    return Direct.with(settings).send(thrown, request).reply().status();
  }

  @Test
  void noneForAnExceptionThatStatesItsStatus() {
    assertThat(statusOf(new Sold(), "log.4xx=off")).isEqualTo(410);
    assertThat(read).isEmpty();
  }

  @Test
  void oneForTheLineThatADatabaseHasRefused() {
    SQLException sql =
        new SQLException("Key (name)=(secret) already exists", "23505") {
          @Override
          public StackTraceElement[] getStackTrace() {
            read.add("driver");
            return super.getStackTrace();
          }
        };
    PersistenceException thrown =
        new PersistenceException("The insert failed", sql) {
          @Override
          public StackTraceElement[] getStackTrace() {
            read.add("provider");
            return new StackTraceElement[] {
              new StackTraceElement(Direct.class.getName(), "add", "Shop.java", 7)
            };
          }
        };
    assertThat(statusOf(thrown)).isEqualTo(409);
    assertThat(read).containsExactly("provider");
    assertThat(log.with("409 DELETE"))
        .singleElement()
        .asString()
        .contains(".add(Shop.java:7)")
        .doesNotContain("secret");
  }

  @Test
  void anAbortKeepsItsStatusWhateverFramesItsCauseHas() {
    IOException ofParser = new IOException("No boundary");
    ofParser.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("io.undertow.util.MultipartParser", "parse", null, 1)
        });
    assertThat(statusOf(ofParser)).isEqualTo(400);
    assertThat(statusOf(new Abort(422, "Send the photo again", ofParser))).isEqualTo(422);
  }
}
