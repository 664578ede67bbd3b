package dev.catchment.it;

import static dev.catchment.servers.Capability.COYOTE;
import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.OPTIMISING_COMPILER;
import static dev.catchment.servers.Capability.WAS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The error path itself never fails. */
class HostileIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Accept|;;/=",
        "Accept|text/html;q=abc",
        "Content-Type|;;/=",
        "Content-Type|nonsense"
      })
  void aMalformedHeaderIsA400(String name, String value) {
    if (has(CXF) && value.equals("nonsense")) {
      core("json-only").header(name, value).send("POST", "{}").is(200, "{}"); // as for none
      return;
    }
    int status = has(CXF) ? Map.of("Accept", 406, "Content-Type", 415).get(name) : 400;
    Answer answer = core("json-only").header(name, value).send("POST", "{}").isProblem(status);
    if (status == 400) {
      assertThat(answer.onlyError()).isEqualTo("header:" + name + " malformed is not well-formed");
    }
    assertThat(answer.code())
        .isEqualTo(
            Map.of(400, "malformed-request", 406, "not-acceptable", 415, "unsupported-media-type")
                .get(status));
    assertThat(log.with(status + " POST /core/api/json-only"))
        .extracting(ServerLog.Entry::level)
        .containsOnly("DEBUG");
  }

  @ParameterizedTest
  @ValueSource(strings = {";;;", "en;q=abc", "*-*-*", "../../x"})
  void aMalformedLanguageGetsEnglish(String value) {
    Answer answer = core("throw/400").header("Accept-Language", value).get().isProblem(400, "");
    assertThat(answer.header("Content-Language")).isEqualTo("en");
  }

  @Test
  void onlyTheFirst64EntriesOfAcceptAreRead() {
    core("throw/404")
        .accept("a/b,".repeat(640) + "text/html,*/*;q=0.1")
        .header("Accept-Language", "xx,".repeat(640) + "de")
        .get()
        .isProblem(404);
  }

  @ParameterizedTest
  @CsvSource({
    "a%20b%0Ac, a%20b%0Ac",
    "%3Cb%3E%C3%BC, %3Cb%3E%C3%BC",
    "a;jsessionid=123, a",
    "a;x=1/b, a;x=1/b",
    "a[1], a%5B1%5D"
  })
  void anOddPathGivesAValidInstance(String path, String instance) throws IOException {
    if ((has(COYOTE) && path.contains("[")) || (has(WAS) && path.contains("%0A"))) {
      assertThat(core(path).raw("GET"))
          .startsWith("HTTP/1.1 400")
          .contains("text/html"); // its own, before any WAR
      return;
    }
    assertThat(core(path).raw("GET"))
        .containsPattern("^HTTP/1.1 40[04]")
        .contains("\"instance\":\"/core/api/" + instance + "\"");
  }

  @ParameterizedTest
  @CsvSource({
    "throw/cycle, secret second",
    "stage/cycle, secret second",
    "throw/deep, [cut after 64 causes]",
    "throw/overflow, StackOverflowError",
    "throw/hostile?text=status, Throwing$Hostile",
    "throw/hostile?text=headers, Throwing$Hostile"
  })
  void aHostileExceptionIsA500AndIsInTheLog(String path, String logged) {
    assertThat(log.about(core(path).get().isUnexpected()).text()).contains(logged);
  }

  @Test
  @Needs(OPTIMISING_COMPILER)
  void aHotExceptionThatHasLostItsFramesIsALogged500() {
    ServerLog.Entry record = log.about(core("hot").get().isUnexpected());
    assertThat(record.level()).isEqualTo("ERROR");
    assertThat(record.text()).contains("GET /core/api/hot", "java.lang.ClassCastException");
  }

  @Test
  void anExceptionWithoutAUsableMessageKeepsItsStatus() {
    core("throw/hostile?text=nothing").get().isProblem(409, "");
    core("return/hostile?text=getMessage").get().isProblem(409, "");
  }

  /** Both runtimes call getMessage() before any mapper, and go on with what that threw. */
  @Test
  void aThrownExceptionWhoseMessageThrowsIsInTheLog() {
    assertThat(log.about(core("throw/hostile?text=getMessage").get().isUnexpected()).text())
        .contains("Throwing$Hostile.getMessage");
  }

  @Test
  void anExtensionThatCannotBeWrittenIsLeftOut() {
    assertThat(log.about(core("throw/unwritable").get().isProblem(409, "'good':1")).text())
        .contains("Writing the member 'bad'", "secret getter");
  }

  @ParameterizedTest
  @CsvSource({
    "ok, 500, secret filter",
    "throw/runtime?text=first, 500, first",
    "throw/exposed, 503, Back at noon",
    "stage/runtime, 500, secret",
    "stage/404, 404, Abort"
  })
  void aResponseFilterThatAlwaysThrowsLeavesTheFirstFailure(String path, int status, String first) {
    Answer answer = core(path).header("X-Break-Filter", "1").get().isProblem(status);
    assertThat(log.with(answer.errorId())).anyMatch(entry -> entry.text().contains(first));
    assertThat(log.errors()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"%0D%0A", "%0A", "%C4%8D%C4%8A", "%00"})
  void aLineBreakCannotAddAHeader(String lineBreak) {
    Answer answer =
        core("throw/header?text=a" + lineBreak + "X-Forged:%20yes").get().isProblem(429);
    assertThat(answer.header("X-Forged")).isNull();
    assertThat(answer.header("X-Note")).startsWith("a").endsWith("X-Forged: yes");
  }

  @Test
  void aLineBreakCannotForgeALogRecord() {

    Answer answer =
        core("throw/lines?text=a%0A2026-01-01%2000:00:00,000%20INFO%20%20forged%0D%1B").get();
    assertThat(log.about(answer).hasFrames()).isTrue(); // no other test throws this one
    assertThat(log.with("forged")).allMatch(entry -> entry.text().contains(answer.errorId()));
    assertThat(log.about(answer).text())
        .contains("a\\n2026-01-01 00:00:00,000 INFO  forged\\r\\u001b");
  }

  @Test
  void controlCharactersLeaveJsonAndXmlValid() throws Exception {
    assertThat(core("throw/odd-text").get().json().getString("detail"))
        .isEqualTo("a\u0000b\ufffdc\r\n<&\"ü😀");
    String xml = core("throw/odd-text").accept("application/xml").get().body();
    assertThat(
            javax.xml.xpath.XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                    "/*/*[local-name()='detail']",
                    new org.xml.sax.InputSource(new StringReader(xml))))
        .isEqualTo("a\ufffdb\ufffdc\r\n<&\"ü😀");
  }

  @Test
  void aLongDetailIsCutAndSaysSo() {
    assertThat(core("throw/long").get().json().getString("detail")).hasSize(4096).endsWith("[cut]");
  }

  @Test
  void underLoadNoReplyHoldsAnythingOfAnother() throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(16);
    try {
      List<Callable<String>> calls = new ArrayList<>();
      for (int i = 0; i < 800; i++) {
        String text = "n" + i;
        int status = 400 + i % 60;
        calls.add(
            () ->
                core("throw/" + status + "?text=" + text)
                    .get()
                    .isProblem(status, "'detail':'" + text + "'")
                    .errorId());
      }
      Set<String> ids = new HashSet<>();
      for (Future<String> id : clients.invokeAll(calls)) {
        ids.add(id.get());
      }
      assertThat(ids).hasSize(800);
    } finally {
      clients.shutdown();
    }
  }

  @Test
  void inAStormEveryIdIsFindableAndPointsToAFullRecord() {
    List<ServerLog.Entry> entries =
        IntStream.range(0, 12).mapToObj(i -> log.about(core("join/error").get())).toList();
    // Flood control logs three a minute in full, and a new minute may begin during the test.
    List<ServerLog.Entry> repeats = entries.stream().filter(entry -> !entry.hasFrames()).toList();
    assertThat(repeats).hasSizeGreaterThanOrEqualTo(6).allMatch(ServerLog.Entry::isRepeat);
    List<ServerLog.Entry> all = ServerLog.whole().entries();
    for (ServerLog.Entry repeat : repeats) {
      String full = repeat.text().replaceAll("(?s).*\\(trace at (\\S+)\\).*", "$1");
      assertThat(all)
          .anyMatch(entry -> entry.text().contains("errorId=" + full) && entry.hasFrames());
    }
    // No other test throws this one, so flood control never takes it for a repeat.
    assertThat(log.about(core("future/error").get()).hasFrames()).isTrue();
  }
}
