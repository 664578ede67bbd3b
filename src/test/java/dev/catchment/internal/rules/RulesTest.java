package dev.catchment.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.apps.common.Throwing;
import dev.catchment.internal.failure.Failure;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.persistence.NoResultException;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.client.ResponseProcessingException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URISyntaxException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
  @RegisterExtension final LogRecords log = new LogRecords();
  private final FakeRequest request = new FakeRequest();

  /** The status, the level of the record, and the detail. */
  private String verdict(Throwable thrown, String... settings) {
    Failure failure = Direct.with(settings).decide(thrown, request).failure();
    List<String> records = log.with(failure.errorId());
    assertThat(records).hasSize(1);
    return failure.status()
        + " "
        + records.get(0).split(" ", 2)[0]
        + failure.problem().detail().map(" "::concat).orElse("");
  }

  @ParameterizedTest
  @CsvSource({
    "runtime,        500 SEVERE",
    "caused,         500 SEVERE",
    "cycle,          500 SEVERE",
    "200,            500 SEVERE",
    "exposed,        503 INFO Back at noon",
    "hidden,         400 FINE",
    "problem,        409 FINE Sold out",
    "hidden-problem, 503 SEVERE",
    "teapot,         418 FINE Short and stout",
    "overdue,        402 FINE Pay first",
    "discreet,       409 FINE",
    "closed,         503 INFO Closed today",
    "moved,          308 FINE Moved for good",
    "forbidden,      403 FINE Not yours",
    "wae-500,        500 SEVERE",
    "wae-cause,      400 FINE",
    "wae-entity,     409 FINE"
  })
  void anExceptionOfTheApplications(String kind, String expected) {
    assertThat(verdict(Throwing.make(kind, null))).isEqualTo(expected);
  }

  static Stream<Arguments> others() {
    Response upstream = Response.status(404).build();
    return Stream.of(
        Arguments.of(new IOException(new RejectedExecutionException()), "503 SEVERE"),
        Arguments.of(new IOException(new TimeoutException()), "504 SEVERE"),
        Arguments.of(new ResponseProcessingException(upstream, new IOException()), "502 SEVERE"),
        Arguments.of(
            new ResponseProcessingException(upstream, new SocketTimeoutException()), "504 SEVERE"),
        Arguments.of(new SQLException("secret", "23505", new TimeoutException()), "409 INFO"),
        Arguments.of(new SQLException("secret", "08007"), "503 SEVERE"),
        Arguments.of(new SQLException("secret", "08003"), "500 SEVERE"),
        Arguments.of(new NoResultException(), "404 INFO"),
        Arguments.of(new IllegalStateException(new NoResultException()), "500 SEVERE"),
        Arguments.of(
            new IllegalArgumentException(new URISyntaxException("http://127.0.0.1/orders", "")),
            "400 FINE"),
        Arguments.of(
            new IllegalArgumentException(new URISyntaxException("another", "")), "500 SEVERE"),
        Arguments.of(Throwing.make("hostile", "status"), "500 SEVERE"));
  }

  @ParameterizedTest
  @MethodSource("others")
  void anExceptionFromBeneathIt(Throwable thrown, String expected) {
    assertThat(verdict(thrown)).startsWith(expected).doesNotContain("secret");
  }

  @Test
  void aDenialByTheServerAsksOnlyAnAnonymousCallerToLogIn() {
    assertThat(verdict(new ForbiddenException("secret"))).isEqualTo("401 FINE");
    request.anonymous = false;
    assertThat(verdict(new ForbiddenException("secret"))).isEqualTo("403 FINE");
  }

  @Test
  void aNullPointerIsTheClientsOnlyIfItSentNoBody() {
    assertThat(verdict(new NullPointerException())).isEqualTo("500 SEVERE");
    request.bodyMissing = true;
    assertThat(verdict(new NullPointerException()))
        .isEqualTo("400 INFO The request body is empty.");
  }

  @Test
  void aSettingOutranksEveryRuleAndHidesTheMessage() {
    assertThat(verdict(new Abort(404, "secret"), "status.java.lang.RuntimeException=410"))
        .isEqualTo("410 FINE");
  }
}
