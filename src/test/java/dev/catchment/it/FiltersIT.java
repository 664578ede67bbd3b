package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static dev.catchment.servers.Capability.ENTERPRISE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Eventually;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The filter chain and the CDI event. */
class FiltersIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  /** Without a container, the filters that it would make take no turn. */
  private static String here(String turns) {
    return has(ENTERPRISE) ? turns : turns.replaceAll(" (injected|produced|ejb)", "");
  }

  @ParameterizedTest
  @CsvSource({
    "base/pass, first injected general produced ejb",
    "special,   first injected specific general produced ejb",
    "guarded,   first injected general bound produced ejb",
    "later,     first injected general bound produced ejb"
  })
  void filtersRunByPriorityThenByType(String path, String turns) {
    core("filters/" + path).get().is(422, here(turns));
    assertThat(log.errors()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "broken"})
  void aBrokenFilterIsLoggedAndTheChainGoesOn(String mode) {
    core("filters/base/" + mode).get().is(422, here("first injected general produced ejb"));
    assertThat(log.errors())
        .singleElement()
        .extracting(ServerLog.Entry::text)
        .asString()
        .contains("Filters$First failed", "Filters$Base: " + mode);
  }

  @Test
  void aFilterCanPassAnotherExceptionOn() {
    core("filters/base/abort").get().isProblem(410, "'detail':'Replaced'");
    core("filters/base/wae").get().isProblem(404, "");
    Answer answer = core("filters/base/replace").get().isUnexpected();
    assertThat(log.about(answer).text())
        .contains(
            "secret replacement", "Suppressed: dev.catchment.apps.core.Filters$Base: replace");
  }

  @Test
  void aFiltersProblemIsFinishedLikeAnyOther() {
    Answer answer = core("filters/base/problem").get().isProblem(409, "'detail':'Back next week'");
    assertThat(log.with(answer.errorId()))
        .singleElement()
        .extracting(ServerLog.Entry::text)
        .asString()
        .contains("answered by dev.catchment.apps.core.Filters$First");
    core("filters/base/bare").get().isProblem(403, "");
  }

  @Test
  void aFilterCanRecover() {
    assertThat(core("filters/base/recover").get().is(200, "{\"fallback\":true}").type())
        .isEqualTo("application/json");
  }

  @Test
  void aFilterSeesTheRequest() {
    core("filters/base/source?a=1").header("X-Note", "hi").get().is(400, "GET a=1 [hi] base false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nowhere", "throw/runtime", "stage/404"})
  void aCatchAllFilterReplacesTheWholeReply(String path) {
    Answer answer = core(path).header("X-Catch-All", "1").get().is(599, "all mine");
    assertThat(
            answer.type() + answer.header("X-Mine") + answer.header("Access-Control-Allow-Origin"))
        .isEqualTo("application/vnd.shop1*");
  }

  @Test
  void theOrderIsLoggedOnceAtStart() {
    assertThat(
            ServerLog.whole()
                .with(
                    "in order: [dev.catchment.apps.core.Filters$First (Base, 10), dev.catchment.apps.core.Filters$"
                        + (has(CDI) ? "Scoped" : "OnlySpecial")))
        .hasSize(1);
  }

  @Test
  void whoPassedIsLoggedAtDebug() {
    core("filters/base/pass").get();
    assertThat(log.with("passed by [dev.catchment.apps.core.Filters$First, "))
        .extracting(ServerLog.Entry::level)
        .containsExactly("DEBUG");
  }

  @Test
  @Needs(CDI)
  void observersSeeEveryFailureEvenIfOneThrows() {
    String answered = core("filters/base/problem").get().errorId();
    String returned = core("status/404").get().errorId();
    String unexpected = core("throw/runtime?break-observer").get().isProblem(500).errorId();
    assertThat(
            Eventually.get(
                "the events",
                () -> core("events").get().body(),
                seen -> seen.contains(unexpected + " async GET")))
        .contains(
            answered + " 409 false First", returned + " 404 false -", unexpected + " 500 true -");
    assertThat(log.errors())
        .hasSize(2)
        .last()
        .extracting(ServerLog.Entry::text)
        .asString()
        .contains("An observer failed", "secret observer", unexpected);
  }
}
