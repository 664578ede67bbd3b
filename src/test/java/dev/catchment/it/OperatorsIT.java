package dev.catchment.it;

import static dev.catchment.servers.Capability.UNDERTOW;
import static dev.catchment.servers.Capability.WAS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.common.Cors;
import dev.catchment.apps.common.Throwing;
import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import jakarta.json.JsonObject;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** The settings for operators, and the fields of a record. */
class OperatorsIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.named("operated").addClasses(Api.class, Throwing.class, Cors.class);
  }

  private static Call api(String path) {
    return call("/operated/api/" + path);
  }

  @Test
  void aFailedValidationIsA422WithACodeForEachConstraint() {
    Answer answer =
        api("bookings?nights=10")
            .header("Accept-Language", "de")
            .post("{'name':'','guests':0,'room':'secret','account':'secret'}");
    assertThat(answer.isProblem(422).code()).isEqualTo("validation-failed");
    assertThat(answer.json().getJsonArray("errors").getValuesAs(JsonObject.class))
        .map(error -> error.getString("code"))
        .containsExactly("iban-check", "min", "not-blank", "size", "max");
    assertThat(answer.json().getString("type"))
        .isEqualTo("https://shop.example/problems/validation-failed");
    assertThat(answer.json().getString("instance")).isEqualTo("urn:uuid:" + answer.errorId());
  }

  @Test
  void whatCannotBeReadStaysA400() {
    for (String json : List.of("{", "{'guests':'secret'}", "")) {
      api("bookings").post(json).isProblem(400);
    }
    api("bookings?nights=x").post("{}").isProblem(400);
  }

  @Test
  void xmlHasTheSameMembers() {
    Answer answer =
        api("bookings")
            .accept("application/xml")
            .header("X-Correlation-Id", "<a>")
            .post("{'guests':0}");
    assertThat(answer.body())
        .contains(
            "<code>validation-failed</code>",
            "<code>min</code><pointer>#/guests</pointer></i>",
            "<requestId>&lt;a&gt;</requestId>");
  }

  @Test
  void aBrowserGetsSentencesAndNoPath() {
    assertThat(
            api("bookings?nights=10")
                .browser()
                .header("X-Correlation-Id", "<a>")
                .post("{'account':'1'}")
                .body())
        .contains(
            "<li>The field “account”: Enter an IBAN.</li>",
            "<li>The parameter “nights” must be less than or equal to 9.</li>",
            "<dt>Request ID</dt>\n<dd>&#60;a&#62;</dd>")
        .doesNotContain("bookings", "urn:uuid");
  }

  @Test
  void theRequestIdIsInTheReplyAndTheRecord() {
    Answer answer =
        api("throw/runtime")
            .header("X-Correlation-Id", "r-17")
            .header("X-Request-Id", "other")
            .get();
    answer.isProblem(500, "'code':'internal-error','requestId':'r-17'");
    assertThat(log.about(answer).text()).contains(" requestId=r-17");
    Answer endless = api("nowhere").header("X-Correlation-Id", "x".repeat(3000)).get();
    assertThat(endless.json().getString("requestId")).hasSize(200).endsWith("[cut]");
    assertThat(log.about(endless).text()).doesNotContain("x".repeat(200));
  }

  @Test
  void theMostSpecificLevelWins() {
    String probe = api("status/503").get().isProblem(503).errorId();
    assertThat(log.recordOf(api("throw/403").get()).level()).isEqualTo("WARN");
    assertThat(log.recordOf(api("nowhere").get()).level()).isEqualTo("INFO");
    ServerLog.Entry fault = log.recordOf(api("throw/checked").get());
    assertThat(fault.level()).isEqualTo("WARN");
    assertThat(fault.hasTrace()).isTrue();
    assertThat(log.entries()).noneMatch(entry -> entry.text().contains(probe));
  }

  @Test
  void aPageSeesTheHeadersOfTheExceptionAndOfTheResponseFilters() {
    api("bookings/busy").browser().get().is(429, "Wait 30 s, from *");
  }

  @Test
  @Needs(UNDERTOW)
  void wildFlysRecordHasTheFieldsAndTheNextOneHasNone() {
    assertThat(api("bookings/fields").get().body())
        .matches(
            "\\{code=internal-error, errorId=[0-9a-f-]{36}, fingerprint=[0-9a-f]{12}, status=500}\n\\{}");
  }

  @Test
  @Needs(WAS)
  void libertysRecordHasTheFields() {
    Answer answer = api("throw/runtime").get();
    log.about(answer);
    assertThat(log.server().logSince(log.start()))
        .contains(
            "\"ext_errorId\":\"" + answer.errorId(),
            "\"ext_status\":\"500\"",
            "\"ext_code\":\"internal-error\"");
  }
}
