package dev.catchment.it;

import static dev.catchment.servers.Capability.ENTERPRISE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Statuses, bodies and headers, with no configuration. */
class RepliesIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @ParameterizedTest
  @ValueSource(strings = {"runtime", "checked", "error", "caused", "200", "600"})
  void anUnexpectedFailureIsA500ThatLeaksNothingAndIsLoggedOnce(String kind) {
    Answer answer = core("throw/" + kind + "?token=hidden").get();
    assertThat(answer.isProblem(500).body())
        .isEqualTo(
            "{\"type\":\"about:blank\",\"title\":\"Internal Server Error\",\"status\":500,\"instance\":\"/core/api/throw/%s\",\"code\":\"internal-error\",\"errorId\":\"%s\"}",
            kind, answer.errorId());
    assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(log.errors()).containsExactly(log.about(answer));
    assertThat(log.about(answer).text())
        .contains("500 GET /core/api/throw/" + kind)
        .doesNotContain("token=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      404                       | 404 | ""
      401?text=Who              | 401 | 'detail':'Who'
      422?text=No               | 422 | 'detail':'No'
      499                       | 499 | ""
      567?text=secret           | 567 | ""
      exposed                   | 503 | 'detail':'Back at noon'
      hidden                    | 400 | ""
      problem                   | 409 | 'detail':'Sold out','sku':'A-1'
      hidden-problem            | 503 | ""
      teapot                    | 418 | 'detail':'Short and stout'
      overdue                   | 402 | 'detail':'Pay first'
      discreet                  | 409 | ""
      closed                    | 503 | 'detail':'Closed today'
      not-found                 | 404 | ""
      not-found?text=Unknown    | 404 | 'detail':'Unknown'
      forbidden                 | 403 | 'detail':'Not yours'
      wae-500                   | 500 | ""
      wae-cause                 | 400 | ""
      runtime                   | 500 | 'code':'internal-error'
      """)
  void thrownAndReturnedExceptionsGetTheSameAnswer(String kind, int status, String members) {
    for (String way : List.of("throw/", "return/")) {
      Answer answer = core(way + kind).get().isProblem(status, members);
      assertThat(answer.header("X-Seen-Status")).isEqualTo("" + status);
    }
  }

  @Test
  void anAnnotationSetsTypeAndTitleAlsoForSubclasses() {
    JsonObject problem = core("throw/overdue").get().json();
    assertThat(problem.getString("type") + " " + problem.getString("title"))
        .isEqualTo("https://shop.example/unpaid Unpaid");
  }

  @Test
  void routingErrorsKeepTheirStatusAndHeadersAndGetABody() {
    core("nowhere").get().isProblem(404, "'code':'not-found'");
    assertThat(core("json-only").get().isProblem(405).header("Allow")).contains("POST");
    core("json-only").accept("image/png").post("{}").isProblem(406);
    core("json-only").header("Content-Type", "text/csv").send("POST", "a").isProblem(415);
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 404, 422, 499, 500, 567})
  void aReturnedErrorWithoutABodyGetsOne(int status) {
    Answer answer = core("status/" + status).get().isProblem(status, "");
    assertThat(answer.header("X-Kept")).isEqualTo("yes");
    assertThat(log.with(answer.errorId()))
        .extracting(ServerLog.Entry::level)
        .containsExactly(status < 500 ? "DEBUG" : "ERROR");
  }

  @Test
  void aReturnedProblemSetsTheStatus() {
    core("problem").get().isProblem(422, "'detail':'Returned'");
  }

  @Test
  void whatTheApplicationWroteIsLeftAlone() {
    core("own").get().is(404, "mine");
    core("throw/wae-entity").get().is(409, "mine");
    core("join/wae-entity").get().is(409, "mine");
    assertThat(core("ok").get().is(200, "ok").header("Content-Length")).isEqualTo("2");
    core("status/204").get().is(204, "");
    assertThat(core("ok").send("OPTIONS", null).status()).isEqualTo(200);
  }

  @Test
  void redirectsAreSentAsGiven() {
    assertThat(core("throw/redirect").get().is(302, "").header("Location"))
        .isEqualTo("../login?next=a");
    Answer moved = core("throw/moved").get().is(308, "Moved for good");
    assertThat(moved.header("Location") + " " + moved.type())
        .isEqualTo("/new text/plain;charset=utf-8");
    assertThat(core("throw/see-other").get().is(303, "").header("Location"))
        .isEqualTo("http://127.0.0.1/other");
    assertThat(core("throw/unchanged").get().is(304, "").header("ETag")).isEqualTo("\"v1\"");
    core("throw/304?text=none").get().is(304, "");
  }

  @Test
  void theExceptionsHeadersAreAllKept() {
    assertThat(String.join(",", core("throw/teapot").get().headers().allValues("X-Pot")))
        .isEqualTo("a,b");
    assertThat(core("throw/exposed").get().header("Retry-After")).isEqualTo("30");
    assertThat(core("throw/cookie").get().isProblem(410).headers().allValues("Set-Cookie"))
        .extracting(cookie -> cookie.substring(0, 3))
        .containsExactly("a=1", "b=2");
  }

  @Test
  void a401AlwaysHasOneChallenge() {
    assertThat(core("throw/401").get().header("WWW-Authenticate")).isEqualTo(Apps.coreChallenge());
    assertThat(core("status/401").get().header("WWW-Authenticate")).isEqualTo(Apps.coreChallenge());
    assertThat(core("throw/challenge").get().header("WWW-Authenticate"))
        .isEqualTo("Basic realm=\"shop\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"throw/404", "nowhere", "status/404"})
  void headHasNoBody(String path) throws IOException {
    assertThat(core(path).raw("HEAD"))
        .startsWith("HTTP/1.1 404")
        .contains("application/problem+json")
        .endsWith("\r\n\r\n")
        .doesNotContain("errorId");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      application/json                 | application/problem+json               | "detail":"Grüße <b>"
      image/png                        | application/problem+json               | "detail":"Grüße <b>"
      application/xml                  | application/problem+xml;charset=utf-8  | <detail>Grüße &lt;b&gt;</detail>
      text/html,*/*;q=0.8              | text/html;charset=utf-8                | <p>Grüße &#60;b&#62;</p>
      text/html;q=0.1,text/plain       | text/plain;charset=utf-8               | detail: Grüße <b>
      """)
  void acceptChoosesTheForm(String accept, String type, String text) {
    Answer answer = core("throw/400?text=Gr%C3%BC%C3%9Fe%20%3Cb%3E").accept(accept).get();
    assertThat(answer.type()).isEqualTo(type);
    assertThat(answer.body()).contains(text, answer.errorId());
    assertThat(answer.header("Vary")).isEqualTo("Accept, Accept-Language");
  }

  @Test
  void producesDoesNotLimitTheForm() {
    core("image").get().isProblem(404);
    assertThat(core("image").browser().get().type()).startsWith("text/html");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ejb",
        "transaction",
        "transaction-and-ejb",
        "join",
        "future",
        "reflection",
        "return",
        "nothing"
      })
  void aWrapperChangesNothing(String wrapper) {
    assume(wrapper.matches("ejb|transaction.*") ? ENTERPRISE : null);
    core("in/" + wrapper + "/404").get().isProblem(404, "");
    core("in/" + wrapper + "/not-found").get().isProblem(404, "");
    core("in/" + wrapper + "/overdue").get().isProblem(402, "'detail':'Pay first'");
    core("in/" + wrapper + "/runtime").get().isUnexpected();
    core("in/" + wrapper + "/mine").get().is(451, "my mapper");
  }

  @Test
  @Needs(ENTERPRISE)
  void anAbortIsNoSystemExceptionToTheEjbContainer() {
    core("in/ejb/404").get().isProblem(404);
    assertThat(log.entries()).extracting(ServerLog.Entry::level).doesNotContain("ERROR", "WARN");
  }

  @ParameterizedTest
  @ValueSource(strings = {"stage/", "failed-stage/", "suspended/"})
  void asynchronousFailuresAreAnswered(String way) {
    assertThat(core(way + "404").get().isProblem(404, "").header("Access-Control-Allow-Origin"))
        .isEqualTo("*");
    assertThat(log.about(core(way + "runtime").get().isUnexpected()).text())
        .contains("IllegalStateException: secret");
  }

  @Test
  void anAsynchronousTimeoutIsA503() {
    core("timeout").get().isProblem(503, "");
  }

  @Test
  void withoutPagesTheRestOfTheWarIsLeftAlone() {
    call("/core/missing.html").get().is(404, "the page of web.xml");
    call("/core/outside/throw").get().is(500, "the page of web.xml");
    call("/core/outside/send?status=404").get().is(404, "the page of web.xml");
    call("/core/outside/ok").get().is(200, "fine");
  }
}
