package dev.catchment.internal.log;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.core.Response;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the settings for operators do to a reply and to its record. */
class OperatorSettingsTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  private List<String> records(Direct core, Throwable thrown) {
    return log.with(core.decide(thrown).failure().errorId());
  }

  private List<String> levels(Direct core, Throwable... thrown) {
    return Stream.of(thrown)
        .map(
            one ->
                records(core, one).stream().findFirst().orElse("none").replaceFirst("(?s) .*", ""))
        .toList();
  }

  @Test
  void theMostSpecificLevelWins() {
    Direct core =
        Direct.with(
            "log.5xx=warn",
            "log.500=info",
            "log.java.io.IOException=off",
            "log.java.io.EOFException=error");
    assertThat(
            levels(
                core,
                new Abort(503),
                new Abort(500),
                new FileNotFoundException(),
                new EOFException(),
                new Abort(404)))
        .containsExactly("WARNING", "INFO", "none", "SEVERE", "FINE");
  }

  @Test
  void theLevelDoesNotDecideWhetherThereIsATrace() {
    Direct core = Direct.with("log.500=info", "log.403=error");
    assertThat(records(core, new IllegalStateException()))
        .singleElement()
        .asString()
        .contains("\tat ");
    assertThat(records(core, new ForbiddenException()))
        .singleElement()
        .asString()
        .doesNotContain("\tat ");
  }

  @Test
  void aLevelHoldsForAFiltersAnswerButNotForABrokenFilter() {
    RegisteredFilter denying = RegisteredFilter.of(source -> Response.status(403).build());
    assertThat(levels(Direct.with(List.of(denying), "log.403=warn"), new IOException()))
        .containsExactly("WARNING");
    assertThat(
            records(
                Direct.with(List.of(RegisteredFilter.of(source -> null)), "log.5xx=off"),
                new IOException()))
        .singleElement()
        .asString()
        .startsWith("SEVERE The filter");
  }

  @Test
  void noLevelBringsBackALogThatIsOff() {
    Contributions listening =
        new Contributions(List.of(), List.of(error -> {}), Map.of(), Map.of());
    assertThat(records(Direct.with(listening, "log.403=warn"), new Abort(403))).isEmpty();
    assertThat(records(Direct.with("silent=true", "log.403=warn"), new Abort(403))).isEmpty();
  }

  @Test
  void theInstanceIsWhatTheSettingSaysUnlessTheApplicationGivesOne() {
    Failure byId = Direct.with("instance=id").decide(new Abort(404)).failure();
    assertThat(byId.problem().instance()).hasValue(URI.create("urn:uuid:" + byId.errorId()));
    Direct none = Direct.with("instance=none");
    for (String accept :
        List.of("application/json", "application/xml", "text/html", "text/plain")) {
      assertThat(
              Direct.text(
                  none.send(new Abort(404), new FakeRequest("/ada").with("Accept", accept))
                      .reply()))
          .doesNotContain("/ada", "instance");
    }
    URI own = URI.create("/own");
    assertThat(
            none.decide(new Abort(Problem.of(404).withInstance(own)))
                .failure()
                .problem()
                .instance())
        .hasValue(own);
  }

  @Test
  void theTypeIsTheBaseAndTheCodeUnlessTheApplicationGivesOne() {
    Direct core = Direct.with("type-base=urn:shop:");
    Problem coded = Problem.of(409).with("code", "sold out");
    assertThat(
            Stream.of(
                    new IllegalStateException(),
                    new Abort(coded),
                    new Abort(coded.withType(URI.create("/own"))),
                    new Abort(409))
                .map(thrown -> core.decide(thrown).failure().problem().type().toString()))
        .containsExactly("urn:shop:internal-error", "urn:shop:sold%20out", "/own", "about:blank");
  }

  @Test
  void aRequestIdCannotPoseAsAnythingElseInTheLog() {
    String sent = "a\" errorId=0\nSEVERE";
    Failure failure =
        Direct.with()
            .decide(new Abort(404), new FakeRequest().with("x-request-id", sent))
            .failure();
    assertThat(failure.problem().extensions()).containsEntry("requestId", sent);
    assertThat(log.with(failure.errorId()))
        .singleElement()
        .asString()
        .contains(" requestId=\"a\\\" errorId\\u003d0\\nSEVERE\": ");
  }

  @Test
  void aRequestIdOfTheApplicationsStaysAndTheHeaderCanBeIgnored() {
    FakeRequest request = new FakeRequest().with("X-Request-Id", "sent").with("off", "sent");
    assertThat(
            Direct.with()
                .decide(new Abort(Problem.of(404).with("requestId", 7)), request)
                .failure()
                .problem()
                .extensions())
        .containsEntry("requestId", 7);
    assertThat(
            Direct.with("request-id=off")
                .decide(new Abort(404), request)
                .failure()
                .problem()
                .extensions())
        .containsOnlyKeys("errorId");
  }
}
