package dev.catchment.it;

import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.ENTERPRISE;
import static dev.catchment.servers.Capability.MICROPROFILE;
import static dev.catchment.servers.Capability.SSE;
import static dev.catchment.servers.Capability.UNDERTOW;
import static dev.catchment.servers.Capability.WAS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Capability;
import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import java.io.IOException;
import java.net.SocketException;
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

  private static Call guards(String path) {
    return call("/blame/api/guards/" + path);
  }

  private static Call limits(String path) {
    return call("/blame/api/limits/" + path);
  }

  @ParameterizedTest
  @CsvSource({
    "guards/bulkhead,           503, BulkheadException,          MICROPROFILE",
    "limits/rejected,           503, RejectedExecutionException,",
    "guards/transaction/manual, 503, RollbackException,          ENTERPRISE",
    "guards/timeout,            504, TimeoutException,           MICROPROFILE",
    "limits/or-timeout,         504, TimeoutException,"
  })
  void overloadHasItsStatusAndIsLogged(String path, int status, String logged, Capability needed) {
    assume(needed);
    if (has(WAS) && path.endsWith("manual")) { // its exception has no word of a timeout
      call("/blame/api/" + path).get().isUnexpected();
      return;
    }
    Answer answer = call("/blame/api/" + path).get().isProblem(status);
    assertThat(answer.json()).containsKey("detail");
    assertThat(answer.code()).isEqualTo(status == 503 ? "overloaded" : "timeout");
    assertThat(log.recordOf(answer).level()).isEqualTo("ERROR");
    assertThat(log.recordOf(answer).text()).contains(logged);
  }

  @Test
  @Needs(MICROPROFILE)
  void anOpenCircuitIsA503() {
    guards("circuit").get().isProblem(409);
    guards("circuit").get().isProblem(503);
  }

  /**
   * Payara, and Liberty for an EJB, roll a container's transaction back without an exception, also
   * without the jar.
   */
  @ParameterizedTest
  @ValueSource(strings = {"annotated", "ejb", "ejb-sql"})
  @Needs(ENTERPRISE)
  void aContainersTransactionThatTimesOutIsA503WhereTheServerTellsOfIt(String way) {
    assertThat(guards("transaction/" + way).get().status())
        .isEqualTo(has(UNDERTOW) || (has(WAS) && way.equals("annotated")) ? 503 : 204);
  }

  @Test
  @Needs(ENTERPRISE)
  void aRollbackThatTheCodeAskedForIsNoTimeout() {
    guards("transaction/marked").get().isUnexpected();
  }

  @Test
  @Needs(ENTERPRISE)
  void aCheckedExceptionFromAnObserverKeepsItsStatus() {
    guards("observer").get().isProblem(410);
  }

  @ParameterizedTest
  @ValueSource(ints = {5000, 30_000})
  void anUploadPastItsLimitIsA413(int size) {
    Place.part("/blame/api/limits/upload", "text/plain", "x").is(200, "parts 1");
    Place.part("/blame/api/limits/upload", "text/plain", "x".repeat(size))
        .isProblem(
            413, "'detail':'The request body, or a part of it, is too large.','code':'too-large'");
    assertThat(log.errors()).isEmpty();
  }

  @Test
  void anUploadThatEndsEarlyOrIsNoMultipartIsA400() {
    int status = has(WAS) ? 500 : 400; // Liberty does not say why

    Place.multipart(
            "/blame/api/limits/upload", "--b\r\nContent-Disposition: form-data; name=a\r\n\r\nx")
        .isProblem(status);
    limits("upload").post("{}").isProblem(status);
  }

  @Test
  @Needs(SSE)
  void aFailureAfterTheSinkWasClosedHasOneRecord() throws IOException {
    String reply;
    try {
      reply = limits("events").accept("text/event-stream").raw("GET");
    } catch (SocketException reset) {
      reply = "reset";
    }
    // Most runtimes send their 200 or 204 as the sink is closed, and some have not ended it yet.
    boolean cut = log.with("500 GET /blame/api/limits/events").get(0).text().contains("was cut");
    assertThat(reply)
        .startsWith(has(UNDERTOW) || has(WAS) ? "HTTP/1.1 500" : cut ? "reset" : "HTTP/1.1 20");
    assertThat(log.entries())
        .filteredOn(entry -> entry.level().equals("ERROR") || entry.level().equals("WARN"))
        .singleElement()
        .satisfies(entry -> assertThat(entry.text()).contains("No events today"));
  }

  @Test
  void whatAMapperThrowsIsInTheRecordOfTheReplyBesideTheFirstFailure() {
    ServerLog.Entry record = log.recordOf(limits("mapper").get().isUnexpected());
    if (has(CXF)) { // which only prints it, behind the record before
      assertThat(record.text()).contains("An exception mapper has failed");
      assertThat(log.with("UnsupportedOperationException: The mapper is broken")).hasSize(1);
    } else {
      assertThat(record.text())
          .contains("UnsupportedOperationException: The mapper is broken", "Limits$Unmappable");
    }
    assertThat(log.errors()).filteredOn(ServerLog.Entry::isCatchments).hasSize(1);
  }
}
