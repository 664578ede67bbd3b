package dev.catchment.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import java.io.IOException;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Overload and limits are no bugs, and a failure that a server would drop still has its record. */
class LimitsIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.blame();
  }

  private static Call limits(String path) {
    return call("/blame/api/limits/" + path);
  }

  @ParameterizedTest
  @CsvSource({
    "bulkhead,           503, BulkheadException",
    "rejected,           503, RejectedExecutionException",
    "transaction/manual, 503, RollbackException",
    "timeout,            504, TimeoutException",
    "or-timeout,         504, TimeoutException"
  })
  void overloadHasItsStatusAndIsLogged(String path, int status, String logged) {
    Answer answer = limits(path).get().isProblem(status);
    assertThat(answer.json()).containsKey("detail");
    assertThat(log.recordOf(answer).level()).isEqualTo("ERROR");
    assertThat(log.recordOf(answer).text()).contains(logged);
  }

  @Test
  void anOpenCircuitIsA503() {
    limits("circuit").get().isProblem(409);
    limits("circuit").get().isProblem(503);
  }

  /** Payara rolls a container's transaction back without an exception, also without the jar. */
  @ParameterizedTest
  @ValueSource(strings = {"annotated", "ejb", "ejb-sql"})
  void aContainersTransactionThatTimesOutIsA503WhereTheServerTellsOfIt(String way) {
    assertThat(limits("transaction/" + way).get().status()).isEqualTo(onWildFly() ? 503 : 204);
  }

  @Test
  void aRollbackThatTheCodeAskedForIsNoTimeout() {
    limits("transaction/marked").get().isProblem(500, "");
  }

  @Test
  void aCheckedExceptionFromAnObserverKeepsItsStatus() {
    limits("observer").get().isProblem(410);
  }

  @ParameterizedTest
  @ValueSource(ints = {5000, 30_000})
  void anUploadPastItsLimitIsA413(int size) {
    Place.part("/blame/api/limits/upload", "text/plain", "x").is(200, "parts 1");
    Place.part("/blame/api/limits/upload", "text/plain", "x".repeat(size))
        .isProblem(413, "'detail':'The request body, or a part of it, is too large.'");
    assertThat(log.errors()).isEmpty();
  }

  @Test
  void anUploadThatEndsEarlyOrIsNoMultipartIsA400() {
    Place.multipart(
            "/blame/api/limits/upload", "--b\r\nContent-Disposition: form-data; name=a\r\n\r\nx")
        .isProblem(400);
    limits("upload").post("{}").isProblem(400);
  }

  @Test
  void aFailureAfterTheSinkWasClosedHasOneRecord() throws IOException {
    String reply = limits("events").accept("text/event-stream").raw("GET");
    // Jersey sends its 200 as the sink is closed.
    assertThat(reply).startsWith(onWildFly() ? "HTTP/1.1 500" : "HTTP/1.1 200");
    log.with("500 GET /blame/api/limits/events");
    limits("observer").get().isProblem(410); // by now the server has said all it has to say
    assertThat(log.entries())
        .filteredOn(entry -> entry.level().equals("ERROR") || entry.level().equals("WARN"))
        .singleElement()
        .satisfies(entry -> assertThat(entry.text()).contains("No events today"));
  }

  @Test
  void whatAMapperThrowsIsInTheRecordOfTheReplyBesideTheFirstFailure() {
    ServerLog.Entry record = log.recordOf(limits("mapper").get().isProblem(500, ""));
    assertThat(record.text())
        .contains("UnsupportedOperationException: The mapper is broken", "Limits$Unmappable");
    assertThat(log.errors()).filteredOn(ServerLog.Entry::isCatchments).hasSize(1);
  }
}
