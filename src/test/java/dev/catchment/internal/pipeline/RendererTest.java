package dev.catchment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.Abort;
import dev.catchment.ErrorDetail;
import dev.catchment.ErrorHandler;
import dev.catchment.Problem;
import dev.catchment.internal.render.Format;
import dev.catchment.internal.render.Rendered;
import dev.catchment.internal.render.Reply;
import dev.catchment.internal.request.Progress;
import dev.catchment.support.Direct;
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
    Rendered rendered =
        Direct.with().handling().render(bare, null, request.with("Accept-Language", "de"));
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
    ErrorHandling core = Direct.with("challenge=Basic").handling();
    Reply challenged = Reply.of(401, Map.of("WWW-Authenticate", List.of("Basic")), "mine");
    assertThat(core.render(Reply.of(401, Map.of(), "mine"), null, request))
        .isEqualTo(new Rendered(challenged, null, null, null));
    request.progress = Progress.BEGUN;
    assertThat(core.render(Reply.of(404, Map.of(), null), null, request).reply().entity()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "text/html,        debug=false,   /e.html",
    "application/json, debug=false,",
    "application/json, pages-for=all, /e.html",
    "text/html,        debug=true,"
  })
  void whoIsForwardedToAPage(String accept, String setting, String page) {
    Rendered rendered =
        Direct.with("page.5xx=e.html", setting)
            .send(new IOException(), request.with("Accept", accept));
    assertThat(rendered.page()).isEqualTo(page);
    assertThat(rendered.body().bytes())
        .as("in case the page fails")
        .asString()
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
    assertThat(core.handling().write(reply).bytes()).asString().isEqualTo("{\"code\":429}");
  }

  @Test
  void aHandlerGetsTheVeryObjectThatWasReported() {
    List<ErrorDetail> handled = new ArrayList<>();
    Direct core = handling(error -> Response.ok(handled.add(error)).build());
    Decision decision = core.decide(new Abort(404));
    core.handling().render(decision.reply(), decision.failure(), request);
    assertThat(handled).singleElement().isSameAs(decision.failure());
  }

  @Test
  void aHandlerThatFailsIsLoggedAndTheBuiltInReplyGoesOut() {
    Rendered rendered = handling(error -> null).send(new Abort(404), request);
    assertThat(Direct.text(rendered.reply())).contains("\"status\":404");
    assertThat(log.with(rendered.failure().errorId()))
        .last()
        .asString()
        .startsWith("SEVERE The handler 'mine' failed");
  }

  @Test
  void aProblemTakesTheStatusOfItsResponseAndKeepsItsOwnTitle() {
    ErrorHandling core = Direct.with().handling();
    Problem given = Problem.of(404).with("sku", "A-1");
    assertThat(Direct.text(core.render(Reply.of(410, Map.of(), given), null, request).reply()))
        .contains("\"title\":\"Gone\",\"status\":410", "A-1");
    assertThat(
            Direct.text(
                core.render(Reply.of(410, Map.of(), given.withTitle("Mine")), null, request)
                    .reply()))
        .contains("\"title\":\"Mine\",\"status\":410");
  }

  @Test
  void aRedirectHasItsMessageAsTextAndNoProblem() {
    Reply reply = Direct.with().send(Abort.redirect("../a", 303, "See there"), request).reply();
    assertThat(reply.entity()).isEqualTo("See there");
    assertThat(reply.header("Location")).containsExactly("../a");
    assertThat(reply.header("Content-Type")).containsExactly(Format.TEXT.mediaType());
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
