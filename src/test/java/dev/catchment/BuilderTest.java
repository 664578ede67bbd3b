package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jersey in process, without CDI. */
class BuilderTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  @Test
  void theJarAloneAnswersAndLogs() throws Exception {
    try (InProcess app = new InProcess()) {
      app.call("nowhere").get().isProblem(404, "'code':'not-found'");
      app.call("join/overdue").get().isProblem(402, "'detail':'Pay first'");
      assertThat(log.with(app.call("stage/runtime").get().isUnexpected().errorId()))
          .singleElement()
          .asString()
          .startsWith("SEVERE 500 GET /stage/runtime")
          .contains("\tat ");
    }
  }

  @Test
  void theBuilderAddsFiltersListenersHandlersAndSettings() throws Exception {
    List<ErrorDetail> heard = new CopyOnWriteArrayList<>();
    Feature catchment =
        Catchment.builder()
            .filter(NoSuchElementException.class, source -> Problem.of(404).toResponse())
            .listener(heard::add)
            .handler("5xx", error -> error.problem().with("help", "/support").toResponse())
            .property("catchment.challenge", "Basic")
            .build();
    try (InProcess app = new InProcess(catchment)) {
      app.throwing(new NoSuchElementException()).isProblem(404, "");
      assertThat(app.call("throw/401").get().header("WWW-Authenticate")).isEqualTo("Basic");
      String id =
          app.call("throw/runtime?a=1")
              .get()
              .isProblem(500, "'code':'internal-error','help':'/support'")
              .errorId();
      assertThat(heard).extracting(ErrorDetail::status).containsExactly(401, 500);
      assertThat(
              heard.get(1).errorId()
                  + heard.get(1).unexpected()
                  + heard.get(1).requestUri().getQuery())
          .isEqualTo(id + "truea=1");
      assertThat(log.with(id)).as("a listener replaces the default log").isEmpty();
      assertThat(log.with("Catchment is on")).hasSize(1);
    }
  }

  @Test
  void filtersKeepTheirOrderOfRegistrationAndNoneRunsTwice() throws Exception {
    List<String> turns = new CopyOnWriteArrayList<>();
    Catchment.Builder builder = Catchment.builder();
    for (Class<? extends Throwable> type :
        List.of(Throwable.class, Abort.class, IOException.class, Exception.class)) {
      builder.filter(
          type,
          source -> {
            turns.add(
                type.getSimpleName() + " saw " + source.exception().getClass().getSimpleName());
            throw type == IOException.class ? new Abort(410) : new RethrowException();
          });
    }
    try (InProcess app = new InProcess(builder.build())) {
      app.call("throw/checked").get().isProblem(410);
      assertThat(turns)
          .containsExactly(
              "Throwable saw IOException", "IOException saw IOException", "Exception saw Abort");
    }
  }

  @Test
  void aListenerThatThrowsIsLoggedWithTheFailureAndStopsNoOther() throws Exception {
    List<ErrorDetail> heard = new CopyOnWriteArrayList<>();
    ErrorListener broken =
        error -> {
          throw new StackOverflowError("listener");
        };
    try (InProcess app =
        new InProcess(Catchment.builder().listener(broken).listener(heard::add).build())) {
      assertThat(log.with(app.call("throw/checked").get().isUnexpected().errorId()))
          .singleElement()
          .asString()
          .contains("A listener failed", "IOException: secret");
      assertThat(heard).hasSize(1);
    }
  }

  @Test
  void whereNoConnectionCanBeCutTheLogSaysSo() throws Exception {
    StreamingOutput breaking =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("halfway");
        };
    try (InProcess app = new InProcess()) {
      assertThat(app.running(() -> breaking).raw("GET")).doesNotContain("errorId");
      assertThat(log.with("halfway"))
          .singleElement()
          .asString()
          .contains("has no way to cut the connection");
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 3", "false, 10"})
  void floodControlCanBeTurnedOff(boolean on, int traces) throws Exception {
    Exception repeated = new IllegalStateException();
    try (InProcess app =
        new InProcess(Catchment.builder().property("catchment.flood-control", on).build())) {
      for (int i = 0; i < 10; i++) {
        assertThat(log.with("errorId=" + app.throwing(repeated).errorId())).hasSize(1);
      }
      assertThat(log.with("\tat ")).hasSize(traces);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01,      true",
    "01-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01-more, true",
    "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01-more, false",
    "ff-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01,      false",
    "00-00000000000000000000000000000000-00f067aa0ba902b7-01,      false",
    "00-4bf92f3577b34da6a3ce929d0e0e4736-0000000000000000-01,      false",
    "00-4BF92F3577B34DA6A3CE929D0E0E4736-00f067aa0ba902b7-01,      false",
    "<script>,                                                     false"
  })
  void onlyAValidTraceparentGivesATraceId(String header, boolean valid) throws Exception {
    try (InProcess app = new InProcess()) {
      app.call("throw/500")
          .header("traceparent", header)
          .get()
          .isProblem(500, valid ? "'traceId':'" + header.substring(3, 35) + "'" : "");
      assertThat(log.with("traceId=")).hasSize(valid ? 1 : 0);
    }
  }
}
