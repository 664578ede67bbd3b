package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Error pages and handlers. */
class PagesIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.pages();
  }

  private static Call api(String path) {
    return call("/pages/api/" + path).browser();
  }

  static Stream<Arguments> targetsAndRequests() {
    return Stream.of(404, 409, 410, 411, 420, 421, 422, 423, 424, 425, 426)
        .flatMap(
            status ->
                Stream.of(
                        "GET throw",
                        "POST throw",
                        "PUT throw",
                        "DELETE throw",
                        "GET return",
                        "GET status",
                        "GET stage",
                        "GET failed-stage",
                        "GET suspended")
                    .map(
                        request ->
                            Arguments.of(
                                status,
                                request.split(" ", 2)[0],
                                request.split(" ", 2)[1] + "/" + status)));
  }

  @ParameterizedTest
  @MethodSource("targetsAndRequests")
  void everyTargetKeepsTheStatusAfterEveryRequest(int status, String method, String path) {
    Answer answer =
        api(path)
            .header("Range", "bytes=0-1")
            .header("If-None-Match", "*")
            .header("If-Modified-Since", "Fri, 01 Jan 2100 00:00:00 GMT")
            .header("Content-Type", "text/csv")
            .send(method, method.startsWith("P") ? "a,b" : null);
    String seen = status + " " + method + " /pages/api/" + path + " ";
    switch (status) {
      case 404 -> answer.is(404, "static ü");
      case 409 -> answer.is(409, "jsp ü " + seen + answer.errorId() + " (Conflict)");
      case 410 -> answer.is(410, "resource ü query " + seen + answer.errorId());
      case 411 ->
          answer.is(
              411,
              "servlet|411|Length Required|"
                  + (path.startsWith("status") ? null : Abort.class)
                  + "|/pages/api/"
                  + path);
      default -> {
        assertThat(answer.body()).contains("<h1><span>" + status).doesNotContain("half", "secret");
        assertThat(log.about(answer).text()).contains("The page /");
      }
    }
    assertThat(answer.status()).isEqualTo(status);
    assertThat(answer.type()).startsWith("text/html");
    assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(answer.header("Vary")).contains("Accept");
    assertThat(Stream.of("ETag", "Last-Modified", "Content-Range").map(answer::header))
        .containsOnlyNulls();
  }

  @Test
  void programsGetProblemDetailsFromTheSameConfiguration() {
    call("/pages/api/nowhere").get().isProblem(404);
    call("/pages/api/stage/409").get().isProblem(409);
  }

  @Test
  void aPageIsChosenByClassThenStatusThenFamilyThenDefault() {
    assertThat(api("throw/overdue").get().body()).startsWith("servlet|402|Pay first");
    api("nowhere").get().is(404, "static ü");
    api("throw/400").get().is(400, "family");
    assertThat(api("throw/runtime").get().body()).contains("jsp ü 500").doesNotContain("secret");
  }

  @Test
  void aRedirectHasAPageOnlyByItsOwnStatus() {
    api("throw/redirect").get().is(302, "");
    assertThat(api("throw/moved").get().is(308, "family").header("Location")).isEqualTo("/new");
  }

  @Test
  void aPageKeepsTheErrorsHeaders() {
    assertThat(api("json-only").get().is(405, "static ü").header("Allow")).contains("POST");
    assertThat(api("throw/exposed").get().header("Retry-After")).isEqualTo("30");
    assertThat(api("throw/401").get().is(401, "family").header("WWW-Authenticate"))
        .isEqualTo("Bearer");
  }

  @Test
  void aTimeoutGetsItsPage() {
    Answer answer = api("timeout").get();
    answer.is(
        503, "jsp ü 503 GET /pages/api/timeout " + answer.errorId() + " (Service Unavailable)");
  }

  @Test
  void headGetsNoPage() throws IOException {
    assertThat(api("throw/409").raw("HEAD"))
        .startsWith("HTTP/1.1 409")
        .contains("text/html")
        .endsWith("\r\n\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"throw", "stage"})
  @Needs(CDI)
  void aHandlerAnswersEveryoneWhileLoggingGoesOn(String way) {
    for (Call call : List.of(api(way + "/checked"), call("/pages/api/" + way + "/checked"))) {
      Answer answer = call.get();
      answer.is(500, "{\"ref\":\"" + answer.errorId() + "\"}");
      assertThat(answer.header("X-Handled") + answer.header("Access-Control-Allow-Origin"))
          .isEqualTo("yes*");
      assertThat(log.about(answer).text()).contains("IOException: secret");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {427, 428})
  void aBrokenOrMissingHandlerLeavesTheBuiltInReply(int status) {
    Answer answer = call("/pages/api/throw/" + status + "?text=first").get().isProblem(status);
    assertThat(log.about(answer).text()).contains("The handler '", "Abort: first");
  }

  @Test
  void whatIsMissingIsAWarningAtStart() {
    for (String warning :
        List.of(
            "/errors/440.html, which is not in the WAR. Did you mean /errors/404.html?",
            "'jsno', but no ErrorHandler bean has that name."
                + (has(CDI) ? " Did you mean json?" : ""))) {
      assertThat(ServerLog.whole().with(warning))
          .filteredOn(entry -> entry.text().contains("In /pages: "))
          .extracting(ServerLog.Entry::level)
          .containsExactly("WARN");
    }
  }

  @Test
  @Needs(CDI)
  void aPageVisitedDirectlyIsNotFound() {
    call("/pages/api/pages/show").get().isProblem(404);
  }

  @Test
  void pagesServeTheRestOfTheWar() {
    call("/pages/missing.png").browser().get().is(404, "static ü");
    call("/pages/outside/abort").browser().get().is(404, "static ü");
    call("/pages/outside/later").browser().get().is(404, "static ü");
    call("/pages/outside/send?status=403").browser().send("PUT", "a").is(403, "family");
    call("/pages/outside/send?status=403").get().isProblem(403, "");
    for (String path : List.of("/pages/outside/throw", "/pages/failing.jsp")) {
      Answer answer = call(path).browser().get();
      answer.is(500, "jsp ü 500 GET " + path + " " + answer.errorId() + " (Internal Server Error)");
      assertThat(log.about(answer).text()).contains("IllegalStateException: secret");
    }
    call("/pages/errors/404.html").get().is(200, "static ü");
  }

  @ParameterizedTest
  @CsvSource({
    "api/throw/404, text/html, 404, static ü",
    "api/throw/410, text/html, 410, resource ü",
    "api/throw/420, text/html, 420, <!DOCTYPE html>",
    "api/throw/404, */*, 404, {\"type\"",
    "api/throw/checked, */*, 500, {\"ref\"",
    "api/download/break/10, */*, 500, {\"type\"",
    "outside/send?status=404, text/html, 404, static ü",
    "api/ok, */*, 200, ok"
  })
  void aCompressingFilterGarblesNothing(String path, String accept, int status, String start)
      throws Exception {
    assume(path.endsWith("checked") ? CDI : null);
    HttpResponse<InputStream> response =
        call("/pages/" + path).accept(accept).header("Accept-Encoding", "gzip").stream();
    boolean gzip = response.headers().firstValue("Content-Encoding").isPresent();
    try (InputStream in = gzip ? new GZIPInputStream(response.body()) : response.body()) {
      assertThat(new String(in.readAllBytes(), UTF_8)).startsWith(start);
    }
    assertThat(response.statusCode()).isEqualTo(status);
  }
}
