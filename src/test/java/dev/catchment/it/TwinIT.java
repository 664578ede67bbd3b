package dev.catchment.it;

import static dev.catchment.servers.Capability.JSON_B;
import static dev.catchment.servers.Capability.RESTEASY;
import static dev.catchment.servers.Capability.WAS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.twin.Journal;
import dev.catchment.apps.twin.resteasy.NonBlocking;
import dev.catchment.it.Difference.Part;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import dev.catchment.support.Manual;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One application, with and without the jar. The server without it says what is right. */
class TwinIT extends OnServer {
  // Of one length, because a name may stand in a body.
  private static final String WITHOUT = "twin0";
  private static final String WITH = "twin1";
  private static final String WITH_PAGES = "twin2";
  private static final String FILES = "src/test/webapps/twin";
  private static final Map<List<?>, CompletableFuture<Map<Part, String>>> OUTCOMES =
      new HashMap<>();

  @Deployment(name = WITHOUT, testable = false)
  static WebArchive without() {
    return twin(Wars.of(WITHOUT, FILES));
  }

  @Deployment(name = WITH, testable = false)
  static WebArchive with() {
    return twin(Wars.withCatchment(WITH, FILES));
  }

  @Deployment(name = WITH_PAGES, testable = false)
  static WebArchive withPages() {
    return Wars.configured(
        twin(Wars.withCatchment(WITH_PAGES, FILES)),
        "catchment.page.default=/WEB-INF/error.html\ncatchment.pages-for=all");
  }

  private static WebArchive twin(WebArchive war) {
    // WildFly 28 does not show Reactive Streams to a WAR by itself.
    war.setManifest(new StringAsset("Manifest-Version: 1.0\nDependencies: org.reactivestreams\n"));
    Apps.withJsonApis(war).addPackage(Journal.class.getPackage()).addClass(Api.class);
    return Wars.withoutTelemetryAndOpenApi(
        has(RESTEASY) && !has(WAS) ? war.addClass(NonBlocking.class) : war);
  }

  static Stream<TwinCase> withoutSettings() {
    return Stream.concat(TwinCases.servlets(false), TwinCases.rest());
  }

  static Stream<TwinCase> withPagesSet() {
    return Stream.concat(TwinCases.servlets(true), TwinCases.rest());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("withoutSettings")
  void theJarChangesNothingElse(TwinCase request) {
    compare(request, WITH);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("withPagesSet")
  void norDoesAPage(TwinCase request) {
    compare(request, WITH_PAGES);
  }

  private static void compare(TwinCase request, String war) {
    assume(request.needed());
    Map<Part, String> expected = oracle(request);
    Map<Part, String> actual = outcome(war, request);
    if (request.difference() != null && request.difference().isOfAFailure()) {
      checkFailure(request, expected, actual);
      expected.put(Part.HEADERS, headersOfFailure(request));
    }
    if (request.difference() == Difference.ERROR_BODY && "415".equals(expected.get(Part.STATUS))) {
      // That row of the manual's table also gives a 415 this one header.
      actual.computeIfPresent(
          Part.HEADERS,
          (part, headers) ->
              headers.replaceFirst("accept: application/json(, application/xml)?(, )?", ""));
    }
    if (request.status() != 0) {
      assertThat(actual.get(Part.STATUS))
          .as("%s: %s", request, actual)
          .isEqualTo("" + request.status());
    }
    if (actual.containsKey(Part.BODY)) {
      assertThat(actual.get(Part.BODY))
          .as("%s", request)
          .startsWith(request.difference() == Difference.CUT ? "cut" : "complete");
    }
    // What is an error on one server may work on the other, and there it has to stay as it is.
    boolean works =
        request.difference() == Difference.ERROR_BODY
            && expected.get(Part.STATUS).compareTo("400") < 0;
    if (request.difference() != null && !works) {
      expected.keySet().removeAll(request.difference().parts);
      actual.keySet().removeAll(request.difference().parts);
    }
    assertThat(actual.toString()).as("%s %s", war, request).isEqualTo(expected.toString());
  }

  /** The jar may give a failure another ending, but it may not make a request fail. */
  private static void checkFailure(
      TwinCase request, Map<Part, String> without, Map<Part, String> with) {
    assertThat(request.status()).as("the status that %s names", request).isNotZero();
    assertThat(without)
        .as("%s without the jar", request)
        .matches(
            outcome ->
                Integer.parseInt(outcome.get(Part.STATUS)) >= 400
                    || outcome.get(Part.JOURNAL).contains(Journal.THROWS),
            "is a failure");
    if (without.get(Part.STATUS).startsWith("4") && request.status() >= 500) {
      assertThat(request.difference())
          .as("%s", request)
          .isIn(Difference.EVIDENCE, Difference.UPSTREAM);
    }
    assertThat(with.get(Part.JOURNAL))
        .as("%s", request)
        .doesNotContainPattern("the filter saw (?!" + request.status() + ")");
  }

  /** A failure keeps its headers. It loses only another service's, and gains only a challenge. */
  private static String headersOfFailure(TwinCase request) {
    TwinCase model =
        request.difference() == Difference.UPSTREAM ? TwinCase.get("/api/failing/bug") : request;
    String headers = oracle(model).get(Part.HEADERS);
    return request.status() == 401
        ? headers.replaceFirst("]$", ", www-authenticate: Bearer]").replace("[, ", "[")
        : headers;
  }

  private static Map<Part, String> oracle(TwinCase request) {
    return outcome(WITHOUT, request);
  }

  private static Map<Part, String> outcome(String war, TwinCase request) {
    if (request.path().matches(".*(timeout|never-complete).*")) {
      // Most servers look for timeouts once a second, so the twins wait for that together.
      Stream.of(WITHOUT, WITH, WITH_PAGES).forEach(twin -> sendOnce(twin, request));
    }
    sendOnce(war, request);
    return new EnumMap<>(OUTCOMES.get(List.of(war, request)).join());
  }

  private static void sendOnce(String war, TwinCase request) {
    OUTCOMES.computeIfAbsent(
        List.of(war, request),
        key ->
            CompletableFuture.supplyAsync(
                () -> TwinClient.outcome(war, request), task -> new Thread(task).start()));
  }

  @Test
  void aNullBodyThatTheResourceStumblesOverIsOneLineWithTheFrame() {
    Answer answer = call("/" + WITH + "/api/input/used").post("null").isProblem(400);
    ServerLog.Entry entry = log.about(answer);
    assertThat(entry.level()).isEqualTo("INFO");
    assertThat(entry.text()).contains("Input.used(Input.java:");
    assertThat(entry.hasTrace()).isFalse();
  }

  @Test
  void anErrorLosesOnlyWhatWouldLetItBeCached() {
    Answer answer =
        call("/" + WITH + "/api/nowhere").header("X-Filter", "cache").get().isProblem(404);
    assertThat(answer.header("Cache-Control")).isEqualTo("private");
  }

  @Test
  void anAsynchronousErrorReplacesWhatWasBegun() {
    call("/" + WITH + "/api/later/bug").get().isUnexpected();
    call("/" + WITH_PAGES + "/api/later/bug").get().is(500, "<h1>The configured page</h1>");
    Answer answer =
        call("/" + WITH + "/api/later/cancel").header("X-Filter", "cache").get().isProblem(503, "");
    assertThat(Stream.of("Cache-Control", "Retry-After").map(answer::header))
        .containsExactly("private", "5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "send-error",
        "async-send-error",
        "async-timeout-sends-error",
        "async-dispatch-to-an-error",
        "forward-to-an-error",
        "forward-to-an-exception"
      })
  void thePageIsStillShown(String name) {
    assertThat(call("/" + WITH_PAGES + "/plain/case/" + name).get().body())
        .contains("The configured page");
  }

  @Test
  void theManualListsExactlyTheDifferencesThatAreAllowed() {
    String manual = Manual.read(Path.of("docs/migration.md"));
    assertThat(
            Pattern.compile("(?m)^\\| \\*\\*(.*?)\\*\\*")
                .matcher(manual)
                .results()
                .map(row -> row.group(1)))
        .containsExactlyElementsOf(
            Stream.of(Difference.values()).map(difference -> difference.row).toList());
  }

  @ParameterizedTest
  @EnumSource(Difference.class)
  void eachListedDifferenceIsReal(Difference difference) {
    assume(difference == Difference.OVERFLOW ? JSON_B : null);
    assertThat(withoutSettings().filter(request -> request.difference() == difference))
        .anyMatch(request -> !outcome(WITH, request).equals(oracle(request)));
  }
}
