package dev.catchment.smoke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.support.Answer;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

/** What holds on every host on which Catchment is on. */
abstract class Checks extends Twins {
  /** How the line at the start goes on after "Found: ". */
  abstract String found();

  /** A pattern for the first line of an error record, in the format of the host's own log. */
  abstract String errorLine();

  @Test
  void theStartSaysOnceWhatIsOnAndWarnsOfNothing() {
    assertThat(with.linesWith("Catchment is on"))
        .singleElement()
        .asString()
        .contains("Found: " + found() + ". ")
        .containsOnlyOnce("SoldOut, 5000");
    assertThat(with.log())
        .doesNotContain("A library differs", "has not seen", "has no effect", "names the");
  }

  @Test
  void anUnknownPathIsA404() {
    with.call("/api/nowhere").get().isProblem(404, "'code':'not-found'");
  }

  @Test
  void anotherMethodIsA405ThatListsTheAllowedOnes() {
    with.call("/api/orders")
        .send("DELETE", null)
        .isProblem(
            405,
            "'code':'method-not-allowed','detail':'The method must be one of: GET, HEAD, OPTIONS, POST.'");
  }

  @Test
  void anotherTypeOfBodyIsA415ThatListsTheSupportedOnes() {
    Answer answer = with.call("/api/orders").header("Content-Type", "text/csv").send("POST", "a");
    assertThat(answer.isProblem(415).code()).isEqualTo("unsupported-media-type");
    assertThat(answer.json().getString("detail")).contains("application/json");
  }

  @Test
  void aBugIsA500WithOneRecordInTheHostsLog() {
    String id = with.call("/api/failures/crash").get().isUnexpected().errorId();
    assertThat(with.linesWith("500 GET /api/failures/crash errorId=" + id))
        .singleElement()
        .asString()
        .matches(errorLine())
        .contains("The secret price list is empty");
  }

  @Test
  void anAbortHasItsStatusAndItsChallenge() {
    Answer answer = with.call("/api/failures/abort").get();
    answer.isProblem(401, "'detail':'Invalid credentials'");
    assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer");
  }

  @Test
  void malformedJsonIsA400WithItsLine() {
    Answer answer = with.call("/api/orders").post("{\n'item_sku': secret}").isProblem(400);
    assertThat(answer.code()).isEqualTo("malformed-body");
    assertThat(answer.json().getJsonArray("errors").getJsonObject(0).getInt("line")).isEqualTo(2);
  }

  @Test
  void aWrongTypeIsA400ThatSaysWhatIsExpected() {
    assertThat(with.call("/api/orders").post("{'quantity':'secret'}").isProblem(400).onlyError())
        .isEqualTo("#/quantity wrong-type must be a whole number");
  }

  @Test
  void aViolationIsA400WithTheNameInJson() {
    assertThat(with.call("/api/orders").post("{'item_sku':' '}").isProblem(400).errors())
        .containsExactly("#/item_sku must not be blank");
  }

  @Test
  void aBadParameterIsA400ThatNamesIt() {
    assertThat(with.call("/api/orders?limit=secret").get().isProblem(400).errors())
        .containsExactly("query:limit must be a whole number");
  }

  @Test
  void aDuplicateIsA409() {
    assertThat(with.call("/api/failures/duplicate").get().isProblem(409).code())
        .isEqualTo("duplicate");
  }

  @Test
  void anAsynchronousFailureIsA500() {
    String id = with.call("/api/failures/async").get().isUnexpected().errorId();
    assertThat(with.linesWith("errorId=" + id)).hasSize(1);
  }

  @Test
  void aBrokenDownloadFailsAtTheClient() {
    assertThatThrownBy(with.call("/api/orders/export?broken=true")::get)
        .isInstanceOf(UncheckedIOException.class);
    assertThat(with.linesWith("GET /api/orders/export errorId="))
        .allMatch(line -> line.endsWith("so the connection was cut)"));
  }

  /** For a host without servlets. */
  void assertBrokenDownloadIsOnlyLogged() {
    assertThat(with.call("/api/orders/export?broken=true").get().status()).isEqualTo(200);
    assertThat(with.linesWith("GET /api/orders/export errorId="))
        .singleElement()
        .asString()
        .contains("the client may take it for complete");
  }

  @Test
  void aFilterOfTheHostsOwnKindAnswers() {
    with.call("/api/failures/sold-out").get().isProblem(409, "'detail':'Back next week'");
  }

  @Test
  void aSettingInTheHostsOwnFileCounts() {
    with.call("/api/failures/unsupported").get().isProblem(501);
  }

  @Test
  void aBrowserGetsAPage() {
    Answer answer = with.call("/api/failures/crash").browser().get();
    assertThat(answer.type()).startsWith("text/html");
    assertThat(answer.body()).contains("<title>500 Internal Server Error").doesNotContain("secret");
  }

  @Test
  void aBrowserIsForwardedToAResourceWhereThereAreServlets() {
    Answer answer = with.call("/api/failures/sold-out").browser().get();
    assertThat(answer.status()).isEqualTo(409);
    assertThat(answer.body())
        .contains(found().contains("Servlet") ? "<title>Conflict</title>" : "Back next week");
  }

  @Test
  void anObjectIsAMemberOfAProblemUnlessItHoldsAnException() {
    with.call("/api/failures/member")
        .get()
        .isProblem(409, "'stock':{'back':'2030-01-02','sku':'A-1'}");
    with.call("/api/failures/exception-in-member").get().isProblem(409, "");
  }
}
