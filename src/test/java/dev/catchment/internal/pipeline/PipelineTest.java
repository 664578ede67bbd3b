package dev.catchment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.RethrowException;
import dev.catchment.internal.failure.Failure;
import dev.catchment.support.Answer;
import dev.catchment.support.Direct;
import dev.catchment.support.Direct.Outcome;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The order of the steps, and the decision that comes out of them. */
class PipelineTest {
  @RegisterExtension final LogRecords log = new LogRecords();
  private final FakeRequest request = new FakeRequest();

  @Test
  void anExceptionIsUnwrappedFilteredMappedReportedAndRendered() {
    RegisteredFilter replacing =
        RegisteredFilter.of(
            NoSuchElementException.class,
            source -> {
              throw new RethrowException(new SQLException("secret", "23505"));
            });
    Direct core = Direct.with(List.of(replacing));

    Outcome decision = core.decide(new CompletionException(new NoSuchElementException()));

    assertThat(decision.reply().status()).isEqualTo(409);
    assertThat(decision.reply().entity()).isEqualTo(decision.failure().problem());
    assertThat(decision.exchange().escaping()).isNull();
    assertThat(log.with(decision.failure().errorId()))
        .singleElement()
        .asString()
        .startsWith("INFO 409 GET /orders")
        .contains("in place of java.util.NoSuchElementException");
    core.pipeline().render(decision.reply(), decision.exchange());
    assertThat(Answer.parse(Direct.text(decision.reply())).asJsonObject().getString("errorId"))
        .isEqualTo(decision.failure().errorId());
  }

  @Test
  void onlyAnUnexpectedFailureEscapes() {
    Direct core = Direct.with("escape=true");
    Exception bug = new IllegalStateException();
    assertThat(core.decide(new CompletionException(bug)).exchange().escaping()).isSameAs(bug);
    assertThat(core.decide(new Abort(503)).exchange().escaping()).isNull();
  }

  @Test
  void aMapperOfTheApplicationsWinsInsideAWrapperAndNothingIsReported() {
    request.providers =
        mapping(Abort.class, exception -> Response.status(418).entity("mine").build());
    Outcome decision = Direct.with().decide(new CompletionException(new Abort(404)), request);
    assertThat(decision.reply())
        .extracting(Reply::status, Reply::entity, Reply::headers)
        .containsExactly(418, "mine", Map.of());
    assertThat(decision.failure()).isNull();
    assertThat(log.with("errorId")).isEmpty();
  }

  @Test
  void whatSuchAMapperThrowsIsA500ThatKeepsTheFirstException() {
    request.providers =
        mapping(
            IOException.class,
            exception -> {
              throw new Abort(404);
            });
    Failure failure = Direct.with().decide(new IOException("first"), request).failure();
    assertThat(failure.status()).isEqualTo(500);
    assertThat(log.with(failure.errorId()))
        .singleElement()
        .asString()
        .contains("thrown by an exception mapper", "IOException: first");
  }

  @ParameterizedTest
  @CsvSource({
    "COMMITTED,   200, true,  500, CUT,         so the connection was cut",
    "COMMITTED,   200, false, 500, COMMITTED,   has no way to cut the connection",
    "SENT,        401, true,  401, SENT,        'already been sent, with status 401'",
    "SENT,        302, true,  500, SENT,        'already been sent, with status 302'",
    "REPLACED,    404, true,  404, REPLACED,    'already been sent, with status 404'",
    "CLIENT_GONE, 200, true,  499, CLIENT_GONE, the client hung up"
  })
  void aLateFailureGoesByHowFarTheReplyHasCome(
      Progress before, int sent, boolean canCut, int status, Progress after, String note) {
    request.progress = before;
    request.responseStatus = sent;
    request.canCut = canCut;
    Exchange exchange =
        Direct.with(List.of(RegisteredFilter.of(source -> Response.ok().build())))
            .exchange(request);
    exchange.pipeline().handleAfterCommit(new IOException(), exchange);
    Failure failure = exchange.failure();

    assertThat(failure.status()).isEqualTo(status);
    assertThat(exchange.progress()).isEqualTo(after);
    assertThat(log.with(failure.errorId())).singleElement().asString().contains(note);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFailureThatIsSeenAgainOnItsWayOutHasOneRecord(boolean canCut) {
    request.canCut = canCut;

    Exception thrown = new IOException();
    request.progress = Progress.COMMITTED;
    Exchange exchange = Direct.with().exchange(request);
    Pipeline pipeline = exchange.pipeline();
    pipeline.handleAfterCommit(thrown, exchange);
    Failure first = exchange.failure();
    pipeline.handleAfterCommit(new IllegalStateException(thrown), exchange);
    assertThat(exchange.failure()).isSameAs(first);
    pipeline.repeat(first, new CompletionException(thrown));
    assertThat(log.with("errorId")).hasSize(1);

    pipeline.repeat(first, new IllegalStateException());
    assertThat(log.with(first.errorId())).last().asString().contains("Sending the reply failed");
  }

  /** The mapper is a proxy, because a class in this package would count as Catchment's own. */
  private static Providers mapping(Class<?> type, Function<Object, Response> answer) {
    ClassLoader loader = PipelineTest.class.getClassLoader();
    Object mapper =
        Proxy.newProxyInstance(
            loader,
            new Class<?>[] {ExceptionMapper.class},
            (proxy, method, arguments) -> answer.apply(arguments[0]));
    return (Providers)
        Proxy.newProxyInstance(
            loader,
            new Class<?>[] {Providers.class},
            (proxy, method, arguments) -> arguments[0] == type ? mapper : null);
  }

  @Test
  void aFailureThatComesTooLateDoesNotEscape() {
    Exchange exchange = Direct.with("escape=true").exchange(request);
    exchange.pipeline().handleAfterCommit(new IllegalStateException(), exchange);
    assertThat(exchange.failure().unexpected()).isTrue();
    assertThat(exchange.escaping()).isNull();
  }
}
