package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an observer can tell whoever is on call, and what a filter can ask of its source. */
@Needs(CDI)
class OnCallIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.named("oncall")
        .addClass(Api.class)
        .addAsLibrary(Wars.jarOf(io.sentry.Sentry.class));
  }

  private static Call api(String path) {
    return call("/oncall/api/" + path);
  }

  private static String ask(Answer failed, String fact) {
    return api("pager/" + failed.errorId() + "/" + fact).get().body();
  }

  private static Answer failedImport() {
    return api("orders/import")
        .header("Content-Type", "text/plain")
        .send("POST", "secret")
        .isProblem(500);
  }

  @ParameterizedTest
  @CsvSource({
    "orders, /orders",
    "orders/7?q=1, /orders/{id}",
    "orders;m=1/7/, /orders/{id}",
    "orders/a%20b/later, /orders/{id}/later",
    "orders/7/lines/1, /orders/{id}/lines/{line}",
    "orders/7/extras/1, /orders/{id}/{other}/{line}",
    "orders/7/lines/1/parts/2, /orders/{id}/lines/{line}/parts/{line}",
    "orders/seven, none",
    "nowhere, none"
  })
  void theRouteIsTheMatchedTemplate(String path, String route) {
    assertThat(ask(api(path).get(), "route")).isEqualTo(route);
  }

  @Test
  void aRequestThatAFilterRefusesHasItsRoute() {
    assertThat(ask(api("orders/7").header("X-Refuse", "1").get().isProblem(403), "route"))
        .isEqualTo("/orders/{id}");
  }

  @Test
  void theFingerprintIsEqualForTheSameBugAndIsInItsRecord() {
    Answer first = api("orders/7").get().isProblem(500);
    String fingerprint = ask(first, "fingerprint");
    assertThat(fingerprint).matches("[0-9a-f]{12}");
    assertThat(log.about(first).text()).contains(" fingerprint=" + fingerprint);
    assertThat(Stream.of("orders/8", "orders/1").map(path -> ask(api(path).get(), "fingerprint")))
        .containsOnly(fingerprint);
    assertThat(
            Stream.of("orders/2", "orders/7/lines/1", "orders")
                .map(path -> ask(api(path).get(), "fingerprint")))
        .doesNotContain(fingerprint)
        .doesNotHaveDuplicates();
  }

  @Test
  void theSafeExceptionIsWhatTheLogShows() {
    Answer answer = failedImport();
    String[] shown = ask(answer, "exception").split(" / ", -1);
    assertThat(shown)
        .containsExactly(
            "java.lang.IllegalStateException: Import failed", "java.sql.SQLException: [withheld]");
    assertThat(log.about(answer).text()).contains(shown);
    assertThat(ask(api("orders").get(), "exception")).isEqualTo("none");
  }

  @Test
  void sentryGetsTheFailureWithoutTheRejectedValue() {
    api("outbox").post("").is(204, "");
    Answer answer = failedImport();
    api("nowhere").get().isProblem(404);
    assertThat(api("outbox").get().body())
        .containsOnlyOnce("\"type\":\"event\"")
        .contains(
            "\"errorId\":\"" + answer.errorId(),
            "\"fingerprint\":[\"" + ask(answer, "fingerprint"),
            "POST /orders/import",
            "\"type\":\"SQLException\"",
            "[withheld]",
            "Orders.java")
        .doesNotContain("secret");
  }

  @Test
  void aFilterAddsAMemberToTheDefaultProblemInTheClientsLanguage() {
    Answer answer = api("orders/7").header("Accept-Language", "nl, de-AT;q=0.5").get();
    answer.isProblem(500, "'code':'internal-error','help':'/help/de'");
    assertThat(answer.json().getString("title")).isEqualTo("Interner Serverfehler");
    assertThat(answer.header("Content-Language")).isEqualTo("de");
    api("nowhere").get().isProblem(404, "'code':'not-found','help':'/help/en'");
  }

  @Test
  void anAmendedProblemKeepsItsHeadersAndItsRecord() {
    assertThat(api("orders/busy").get().isProblem(503, "'help':'/help/en'").header("Retry-After"))
        .isEqualTo("30");
    assertThat(log.about(api("orders/7").get()).level()).isEqualTo("ERROR");
  }
}
