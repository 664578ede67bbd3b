package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemTest {
  @Test
  void aProblemIsAnImmutableValue() {
    Problem plain = Problem.of(409);
    Problem full = plain.withDetail("Sold out").with("sku", "A-1");
    assertThat(plain).isEqualTo(Problem.of(409)).isNotEqualTo(full).hasToString("409 Conflict");
    assertThat(full)
        .isEqualTo(plain.with("sku", "A-1").withDetail("Sold out"))
        .hasSameHashCodeAs(plain.with("sku", "A-1").withDetail("Sold out"));
    assertThatThrownBy(() -> full.extensions().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @ParameterizedTest
  @CsvSource({"422, Unprocessable Content", "499, Client Error", "567, Server Error"})
  void theTitleIsThePhraseOfTheStatusOrItsFamily(int status, String title) {
    assertThat(Problem.of(status).title()).isEqualTo(title);
  }

  @Test
  void misuseNamesItsCause() {
    assertThatThrownBy(() -> Problem.of(600))
        .hasMessage("An HTTP status is from 100 to 599, not 600");
    assertThatThrownBy(() -> Problem.of(400).with("status", 200))
        .hasMessage("'status' is not an extension member");
    assertThatThrownBy(() -> Abort.redirect("/", 404))
        .hasMessage("A redirect's status is from 300 to 399, not 404");
    assertThatThrownBy(() -> Catchment.builder().property("debug", true))
        .hasMessage("'debug' does not start with 'catchment.'");
  }

  @Test
  void anAbortRecordsATraceOnlyFrom500() {
    assertThat(new Abort(499).getStackTrace()).isEmpty();
    assertThat(new Abort(500).getStackTrace()).isNotEmpty();
  }

  @Test
  void anAbortSurvivesARemoteCall() throws Exception {
    Abort sent =
        new Abort(Problem.of(429).with("left", 0).withError("#", "no")).header("Retry-After", "30");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(sent);
    }
    Abort received =
        (Abort) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(received.problem()).isEqualTo(sent.problem());
    assertThat(received.headers().get("retry-after")).containsExactly("30");
  }

  @ParameterizedTest
  @CsvSource({
    "#/stops/1, #/stops/1",
    "/stops/1, #/stops/1",
    "stops/1, #/stops/1",
    "'', #",
    "/a b/ü~1, #/a%20b/%C3%BC~1"
  })
  void anErrorsPointerIsSentAsAFragment(String given, String sent) {
    assertThat(Problem.of(422).withError(given, "is closed").extensions().get("errors"))
        .isEqualTo(
            List.of(Map.of("detail", "is closed", "code", "invalid-value", "pointer", sent)));
  }

  @Test
  void errorsAreAddedToThoseThatAreThere() {
    Problem foreign =
        Problem.of(400).with("errors", List.of("text", Map.of("parameter", "q", "code", 7)));
    Problem more = foreign.withError("#/end", "is too early", "order");
    assertThat(more.errors())
        .map(entry -> List.of(entry.pointer(), entry.parameter(), entry.code(), entry.detail()))
        .containsExactly(
            List.of(Optional.empty(), Optional.of("q"), "", ""),
            List.of(Optional.of("#/end"), Optional.empty(), "order", "is too early"));
    assertThat((List<?>) more.extensions().get("errors")).hasSize(3);
    assertThat(foreign.errors()).containsExactly(more.errors().get(0));
  }

  @Test
  void errorsOfAnotherShapeAreNeitherReadNorLost() {
    Problem other = Problem.of(400).with("errors", Map.of("name", List.of("is required")));
    assertThat(other.errors()).isEmpty();
    assertThatThrownBy(() -> other.withError("#", "no"))
        .hasMessage("The member 'errors' is no collection, so it takes no entry");
  }

  @Test
  void anEntryForAParameterHasItsNameAndItsPlace() {
    Problem problem =
        Problem.of(400)
            .withParameterError("to", "query", "is too early")
            .withParameterError("X-Key", "header", "has expired", "expired");
    assertThat(problem.extensions().get("errors"))
        .isEqualTo(
            List.of(
                Map.of(
                    "detail",
                    "is too early",
                    "code",
                    "invalid-value",
                    "parameter",
                    "to",
                    "in",
                    "query"),
                Map.of(
                    "detail",
                    "has expired",
                    "code",
                    "expired",
                    "parameter",
                    "X-Key",
                    "in",
                    "header")));
    assertThatThrownBy(() -> problem.withParameterError("query", "to", "is too early"))
        .hasMessage(
            "A parameter is in one of [query, path, header, cookie, form, matrix], not in 'to'");
  }
}
