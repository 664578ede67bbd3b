package dev.catchment.it;

import static dev.catchment.servers.Capability.WAS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Throwing;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.asset.ByteArrayAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each failure has the record and the reply that the manual promises, also in the odd cases. */
class RecordsIT extends OnServer {
  private static final String SETTINGS =
      """
      catchment.status.dev.catchment.apps.records.Jobs.Busy=503
      catchment.status.java.util.concurrent.RejectedExecutionException=429
      """;

  @Deployment(testable = false)
  static WebArchive deployment() {
    String italian = "\uFEFFtitle.404=Non trovato  \r\ntitle.409=\r\ntitel.410=Sparito\r\n";
    return Wars.configured(Apps.named("records"), SETTINGS)
        .addClass(Throwing.class)
        .addAsWebResource(new StringAsset("page"), "error.html")
        .addAsResource(
            new ByteArrayAsset(italian.getBytes(UTF_8)), "CatchmentMessages_it.properties");
  }

  private static Call api(String path) {
    return call("/records/api/" + path);
  }

  @ParameterizedTest
  @ValueSource(strings = {"collected", "replaced"})
  void aSecondBugBehindTheSameExceptionGetsItsOwnTrace(String path) {
    for (int i = 0; i < 5; i++) {
      api("jobs/" + path).get();
    }
    assertThat(log.errors()).anyMatch(ServerLog.Entry::isRepeat);
    assertThat(log.about(api("jobs/" + path + "?second=true").get()).hasFrames()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "jobs/paused,   Jobs$Paused",
    "throw/exposed, dev.catchment.Abort",
    "throw/closed,  Throwing$Closed",
    "throw/402,     dev.catchment.Abort"
  })
  void a5xxThatIsNoErrorHasOneLineAtInfo(String path, String type) {
    ServerLog.Entry record = log.about(api(path).get().isProblem(503));
    assertThat(record.level()).isEqualTo("INFO");
    assertThat(record.text()).contains("503 GET", type);
    assertThat(record.hasTrace()).isFalse();
  }

  @Test
  void aHandlerAnswersWhoeverIsNotForwardedToANearerPage() {
    api("throw/507").browser().get().is(507, "page");
    Answer program = api("throw/507").get().isProblem(507, "'legacy':true");
    assertThat(program.headers().allValues("Vary")).containsOnlyOnce("Accept, Accept-Language");
  }

  @Test
  void aStatusFromASettingKeepsTheHeadersAndTheCode() {
    assertThat(api("jobs/busy").get().isProblem(503).header("Retry-After")).isEqualTo("30");
    api("jobs/rejected").get().isProblem(429, "'code':'overloaded'");
  }

  @ParameterizedTest
  @CsvSource({
    "throw/404,           de,                 Nicht gefunden, de",
    "throw/404,           de-DE-u-co-phonebk, Nicht gefunden, de",
    "throw/404?text=Gone, de,                 Nicht gefunden,",
    "jobs/titled,         de,                 Sold out,",
    "throw/404,           it,                 Non trovato,    it",
    "throw/409,           it,                 Conflict,       en"
  })
  void contentLanguageIsThatOfTheTextOrIsLeftOut(
      String path, String asked, String title, String language) {
    Answer answer = api(path).header("Accept-Language", asked).get();
    assertThat(answer.json().getString("title")).isEqualTo(title);
    // Liberty puts its own locale on every response that names none.
    assertThat(answer.header("Content-Language"))
        .isEqualTo(language == null && has(WAS) ? "fr-FR" : language);
  }

  @Test
  void anUnknownKeyInAMessageFileIsAWarning() {
    api("nowhere").header("Accept-Language", "it").get();
    assertThat(ServerLog.whole().with("titel.410"))
        .singleElement()
        .satisfies(entry -> assertThat(entry.level()).isEqualTo("WARN"))
        .satisfies(entry -> assertThat(entry.text()).contains("CatchmentMessages_it.properties"));
  }

  @Test
  void xmlKeepsTheLettersOfAName() {
    assertThat(api("jobs/titled").accept("application/xml").get().body())
        .contains("<größe>1</größe>", "<grüße>2</grüße>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "async", "wrapped"})
  void aFailedCallOfTheJdksClientIsA502OrA504(String way) {
    assertThat(api("jobs/call/" + way).get().isProblem(502).code()).isEqualTo("upstream-failed");
    assertThat(api("jobs/call/" + way + "?silent=true").get().isProblem(504).code())
        .isEqualTo("upstream-timeout");
  }

  @Test
  void anyOtherRefusedConnectionIsA500() {
    api("jobs/call/socket").get().isProblem(500);
  }

  @Test
  void theRecordSaysWhyAReplyCouldNotBeReadAsAProblem() {
    assertThat(log.about(api("jobs/read-html").get()).text())
        .contains("body is no problem: The JSON is not well-formed at character 1")
        .doesNotContain("secret");
  }
}
