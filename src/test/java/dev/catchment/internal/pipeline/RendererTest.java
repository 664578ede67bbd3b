package dev.catchment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.Abort;
import dev.catchment.ErrorDetail;
import dev.catchment.ErrorHandler;
import dev.catchment.Problem;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.render.Format;
import dev.catchment.support.Direct;
import dev.catchment.support.Direct.Outcome;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RendererTest {
  @RegisterExtension final LogRecords log = new LogRecords();
  private final FakeRequest request = new FakeRequest();

  private static Direct handling(ErrorHandler handler) {
    return Direct.with(
        new Contributions(List.of(), List.of(), Map.of("mine", handler), Map.of()),
        "page.default=bean:mine");
  }

  @Test
  void anErrorThatWasReturnedGetsAProblemAndARecordInTheClientsLanguage() {
    Reply bare =
        Reply.of(404, Map.of("Vary", List.of("Origin"), "Content-Length", List.of(0)), null);
    Outcome rendered = Direct.with().render(bare, request.with("Accept-Language", "de"));
    assertThat(Direct.text(rendered.reply()))
        .contains("\"title\":\"Nicht gefunden\"", rendered.failure().errorId());
    assertThat(rendered.reply().writtenHeaders())
        .containsOnly(
            Map.entry("Content-Type", List.of("application/problem+json")),
            Map.entry("Content-Language", List.of("de")),
            Map.entry("Vary", List.of("Origin", "Accept, Accept-Language")));
    assertThat(log.with(rendered.failure().errorId()))
        .singleElement()
        .asString()
        .contains("returned by the application");
  }

  @Test
  void theApplicationsOwnBodyStaysAndA401StillGetsItsChallenge() {
    Direct core = Direct.with("challenge=Basic");
    Outcome own = core.render(Reply.of(401, Map.of(), "mine"), request);
    assertThat(own.reply())
        .extracting(Reply::status, Reply::entity, Reply::headers)
        .containsExactly(401, "mine", Map.of("WWW-Authenticate", List.of("Basic")));
    assertThat(own.failure()).isNull();
    request.progress = Progress.BEGUN;
    assertThat(core.render(Reply.of(404, Map.of(), null), request).reply().entity()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "text/html,        debug=false,   /e.html",
    "application/json, debug=false,",
    "application/json, pages-for=all, /e.html",
    "text/html,        debug=true,"
  })
  void whoIsForwardedToAPage(String accept, String setting, String page) {
    Outcome rendered =
        Direct.with("page.5xx=e.html", setting)
            .send(new IOException(), request.with("Accept", accept));
    assertThat(rendered.reply().page()).isEqualTo(page);
    assertThat(Direct.text(rendered.reply()))
        .as("in case the page fails")
        .contains(rendered.failure().errorId());
  }

  @Test
  void theDebugPageShowsTheCausesAndMasksCredentials() {
    request.with("Accept", "text/html").with("Cookie", "secret");
    Reply page =
        Direct.with("debug=true")
            .send(new IOException("<outer>", new AssertionError("inner")), request)
            .reply();
    assertThat(Direct.text(page))
        .contains("&#60;outer&#62;", "Caused by java.lang.AssertionError: inner", "Cookie")
        .doesNotContain("secret");
  }

  @Test
  void aHandlersHeadersAreLaidOverTheErrorsAndItsSuccessStandsForTheErrorsStatus() {
    Direct core =
        handling(error -> Response.ok(Map.of("code", error.status())).header("A", "new").build());
    Reply reply = core.send(new Abort(429).header("A", "old").header("B", "kept"), request).reply();
    assertThat(reply.status()).isEqualTo(429);
    assertThat(reply.writtenHeaders())
        .containsOnly(
            Map.entry("A", List.of("new")),
            Map.entry("B", List.of("kept")),
            Map.entry("Content-Type", List.of("application/json")));
    core.pipeline().renderer().writeEntity(reply);
    assertThat(Direct.text(reply)).isEqualTo("{\"code\":429}");
  }

  @Test
  void aHandlerGetsTheVeryObjectThatWasReported() {
    List<ErrorDetail> handled = new ArrayList<>();
    Direct core = handling(error -> Response.ok(handled.add(error)).build());
    Outcome decision = core.decide(new Abort(404));
    Failure reported = decision.failure();
    core.pipeline().render(decision.reply(), decision.exchange());
    assertThat(handled).singleElement().isSameAs(reported);
  }

  @Test
  void aHandlerThatFailsIsLoggedAndTheBuiltInReplyGoesOut() {
    Outcome rendered = handling(error -> null).send(new Abort(404), request);
    assertThat(Direct.text(rendered.reply())).contains("\"status\":404");
    assertThat(log.with(rendered.failure().errorId()))
        .last()
        .asString()
        .startsWith("SEVERE The handler 'mine' failed");
  }

  @Test
  void aProblemTakesTheStatusOfItsResponseAndKeepsItsOwnTitle() {
    Direct core = Direct.with();
    Problem given = Problem.of(404).with("sku", "A-1");
    assertThat(Direct.text(core.render(Reply.of(410, Map.of(), given), request).reply()))
        .contains("\"title\":\"Gone\",\"status\":410", "A-1");
    assertThat(
            Direct.text(
                core.render(Reply.of(410, Map.of(), given.withTitle("Mine")), request).reply()))
        .contains("\"title\":\"Mine\",\"status\":410");
  }

  @Test
  void aRedirectHasItsMessageAsTextAndNoProblem() {
    Reply reply = Direct.with().send(Abort.redirect("../a", 303, "See there"), request).reply();
    assertThat(reply.entity()).isEqualTo("See there");
    assertThat(reply.headers().get("Location")).containsExactly("../a");
    assertThat(reply.headers().get("Content-Type")).containsExactly(Format.TEXT.mediaType());
  }

  @Test
  void aHandlerSeesTheRepliesHeadersAsTheyAreWritten() {
    List<ErrorDetail> seen = new ArrayList<>();
    Response denied =
        Response.status(401)
            .header("X-Two", "a\nb")
            .header("X-Two", 2)
            .lastModified(Date.from(Instant.EPOCH))
            .build();
    handling(
            error -> {
              seen.add(error);
              return error.problem().toResponse();
            })
        .send(new WebApplicationException(denied), request);
    Map<String, List<String>> headers = seen.get(0).headers();
    assertThat(headers.get("x-two")).containsExactly("a b", "2");
    assertThat(headers.get("Last-Modified")).containsExactly("Thu, 01 Jan 1970 00:00:00 GMT");
    assertThat(headers.get("WWW-Authenticate")).containsExactly("Bearer");
    assertThatThrownBy(headers::clear).isInstanceOf(UnsupportedOperationException.class);
  }
}
