package dev.catchment.it;

import static dev.catchment.servers.Capability.CXF;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A 405, a 406 and a 415 say what would have been taken. */
class OffersIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @Test
  void a405NamesTheAllowedMethods() {
    Answer answer = core("catalog").send("DELETE", null);
    if (has(CXF)) { // its Allow has the methods of other paths too
      answer.isProblem(405, "'code':'method-not-allowed'");
      assertThat(answer.header("Allow")).contains("DELETE");
      return;
    }
    answer.isProblem(
        405,
        "'detail':'The method must be one of: GET, HEAD, OPTIONS, POST.','code':'method-not-allowed'");
    assertThat(answer.header("Allow")).contains("GET", "POST");
    assertThat(core("catalog/7").header("Accept-Language", "fr").get().json().getString("detail"))
        .isEqualTo("La méthode doit être l’une des suivantes : OPTIONS, PUT.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET  | catalog          |          | application/json, application/pdf, text/csv
          GET  | catalog;m=1      |          | application/json, application/pdf, text/csv
          POST | catalog          | text/csv | text/plain
          GET  | catalog/shelf/a  |          | text/csv
          GET  | shelves/a%20b    |          | text/csv
          """)
  void a406NamesWhatIsProduced(String method, String path, String sent, String offers) {
    Call call = core(path).accept("audio/secret");
    (sent == null ? call : call.header("Content-Type", sent))
        .send(method, sent == null ? null : "a")
        .isProblem(
            406,
            "'detail':'The Accept header must allow one of: "
                + offers
                + ".','code':'not-acceptable'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POST | catalog                  | application/json, image/*, text/csv
          PUT  | catalog/7                | application/merge-patch+json
          PUT  | catalog/7777             | application/yaml
          PUT  | catalog/new              | application/json
          PUT  | catalog/shelf/a/7/stars  | text/plain
          PUT  | shelves/a/7/stars        | text/plain
          """)
  void a415NamesWhatIsConsumed(String method, String path, String offers) {
    Answer answer = core(path).header("Content-Type", "audio/secret").send(method, "{}");
    answer.isProblem(
        415,
        "'detail':'The Content-Type must be one of: "
            + offers
            + ".','code':'unsupported-media-type'");
    assertThat(answer.header("Accept")).isEqualTo(offers);
  }

  @Test
  void whatIsNotKnownIsNotOffered() {
    core("catalog/hidden/a").accept("audio/secret").get().isProblem(406, "'code':'not-acceptable'");
    assertThat(core("catalog/own/refusal").post("{}").isProblem(415, "").header("Accept")).isNull();
  }

  /** A runtime refuses such a request only where it finds no reader for what it assumes. */
  @Test
  void a415ForAMissingContentTypeSaysSo() {
    Answer answer = core("catalog/new").send("PUT", "{}");
    if (has(CXF)) {
      answer.is(204, "");
      return;
    }
    answer.isProblem(
        415,
        "'detail':'The Content-Type header is missing. It must be one of: application/json.','code':'unsupported-media-type'");
  }
}
