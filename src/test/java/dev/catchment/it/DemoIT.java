package dev.catchment.it;

import static dev.catchment.servers.Capability.CATALOG;
import static dev.catchment.servers.Capability.ENTERPRISE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.demo.Demo;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import dev.catchment.support.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The demo does what its index page and the manual say. */
@Needs(ENTERPRISE)
class DemoIT extends OnServer {
  private static final String CATALOG_PATH = "/api/problems";

  @Deployment(testable = false)
  static WebArchive deployment() {
    return Wars.withoutTelemetryAndOpenApi(Demo.shopAtRoot());
  }

  static Stream<Arguments> links() throws IOException {
    return Pattern.compile("<code>(\\w+)</code><a href=\"([^\"]+)\"")
        .matcher(Files.readString(java.nio.file.Path.of("src/demo/webapp/index.html")))
        .results()
        .map(link -> Arguments.of(link.group(1), "/" + link.group(2)));
  }

  @ParameterizedTest
  @MethodSource("links")
  void eachLinkFailsAsLabelled(String label, String path) {
    if (label.equals("cut")) {
      assertThatThrownBy(() -> call(path).get()).hasCauseInstanceOf(IOException.class);
      return;
    }
    assume(path.startsWith(CATALOG_PATH) ? CATALOG : null);
    int status = Integer.parseInt(label);
    assertThat(call(path).browser().get().status()).isEqualTo(status);
    if (status >= 400) {
      call(path).get().isProblem(status);
    }
  }

  static Stream<MatchResult> curlLines() {
    Pattern curl =
        Pattern.compile(
            "(?s)curl '?http://127.0.0.1:8080([^\\s']+)'?(?: (--json|-H) '([^']*)')?\\R(.*)");
    return Manual.examples("console")
        .flatMap(Pattern.compile("(?m)^\\$ ")::splitAsStream)
        .filter(text -> !text.isEmpty())
        .map(text -> curl.matcher(text).results().findFirst().orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("curlLines")
  void theManualsCurlLinesPrintWhatItShows(MatchResult line) {
    assume(line.group(1).startsWith(CATALOG_PATH) ? CATALOG : null);
    Call call = call(line.group(1));
    if ("-H".equals(line.group(2))) {
      String[] header = line.group(3).split(": ", 2);
      call.header(header[0], header[1]);
    }
    Answer answer = "--json".equals(line.group(2)) ? call.post(line.group(3)) : call.get();
    assertThat(asInTheManual(answer.body(), answer))
        .isEqualTo(line.group(4).replaceAll("\\R *", ""));
  }

  @Test
  void theManualsLogLineIsWritten() {
    Answer answer = call("/api/failures/bug").get();
    String record =
        asInTheManual(log.about(answer).text(), answer)
            .replaceFirst("(?<=fingerprint=)[0-9a-f]{12}", "…");
    assertThat(Manual.examples("log")).isNotEmpty().allMatch(line -> record.contains(line.strip()));
  }

  private static String asInTheManual(String text, Answer answer) {
    String id = answer.status() == 200 ? "…" : answer.errorId();
    return text.replace(id, "…").replace(" sein.", " sein"); // Liberty's German
  }

  @Test
  void theExamplesAnswerAsDescribed() {
    assertThat(call("/api/products?size=1").get().body())
        .isEqualTo("[{\"id\":1,\"name\":\"Rain barrel\"}]");
    call("/api/products/9").get().isProblem(404, "'detail':'There is no product 9'");
    call("/api/failures/restocked").get().isProblem(409, "'detail':'Back next week'");
    call("/api/failures/read").get().isProblem(424, "'detail':'The warehouse says: Sold out'");
    assertThat(
            call("/api/failures/limit")
                .get()
                .isProblem(429, "'detail':'Slow down','queue':'/waiting-room'")
                .header("Retry-After"))
        .isEqualTo("30");
    assertThat(call("/api/failures/discontinued").browser().get().body())
        .contains("<h1>Gone</h1>", "B-2 is no longer sold");
    assertThat(log.with("Denied: " + call("/api/failures/login").get().errorId())).hasSize(1);
  }
}
