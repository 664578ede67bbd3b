package dev.catchment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.catchment.Abort;
import dev.catchment.ErrorDetail;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.render.Format;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReporterTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  @Test
  void aListenerHearsOnlyWhatNoFilterHasAnswered() {
    List<ErrorDetail> heard = new ArrayList<>();
    RegisteredFilter filter =
        RegisteredFilter.of(IOException.class, source -> Response.status(502).build());
    Direct core =
        Direct.with(new Contributions(List.of(filter), List.of(heard::add), Map.of(), Map.of()));
    Failure answered = core.decide(new IOException()).failure();
    assertThat(heard).isEmpty();
    assertThat(log.with(answered.errorId())).singleElement().asString().startsWith("FINE 502");
    Failure unanswered = core.decide(new Abort(404)).failure();
    assertThat(heard).containsExactly(unanswered);
  }

  @Test
  void silenceKeepsOnlyTheRecordOfABrokenFilter() {
    Direct.with(List.of(RegisteredFilter.of(source -> null)), "silent=true")
        .decide(new IOException());
    assertThat(log.with("errorId")).singleElement().asString().contains("The filter");
  }

  static Stream<Throwable> quoting() {
    Throwable number = catchThrowable(() -> Integer.parseInt("secret"));
    Throwable suppressing = new IllegalStateException();
    suppressing.addSuppressed(number);
    return Stream.of(
        number,
        suppressing,
        new IllegalStateException(number),
        catchThrowable(() -> Format.valueOf("secret")),
        new SQLException("Near 'secret'", "42601"),
        new SQLException("No such table; SQL statement: secret", "42S02"));
  }

  @ParameterizedTest
  @MethodSource("quoting")
  void aMessageThatQuotesInputIsWithheldAndItsClassStays(Throwable thrown) {
    Failure failure = Direct.with().decide(thrown, new FakeRequest("/orders;key=secret")).failure();
    assertThat(log.with(failure.errorId()))
        .singleElement()
        .asString()
        .contains(thrown.getClass().getName(), "[withheld]", "\tat ")
        .doesNotContain("secret");
    assertThat(failure).hasToString("500 GET /orders errorId=" + failure.errorId());
  }

  @ParameterizedTest
  @CsvSource({
    "org.jboss.resteasy.core.interception.jaxrs.AbstractReaderInterceptorContext, proceed",
    "org.apache.cxf.jaxrs.utils.JAXRSUtils, readFromMessageBodyReader"
  })
  void theMessageOfAReaderIsWithheldAlsoWhereNoInterceptorRuns(String type, String method) {
    Throwable thrown = new IllegalStateException(List.of("secret").toString());
    thrown.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("CardReader", "readFrom", null, 1),
          new StackTraceElement(type, method, null, 1)
        });
    assertThat(log.with(Direct.with().decide(thrown).failure().errorId()))
        .singleElement()
        .asString()
        .doesNotContain("secret");
  }
}
