package dev.catchment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.DatabaseFailure;
import dev.catchment.ErrorDetail;
import dev.catchment.ExceptionFilter;
import dev.catchment.Problem;
import dev.catchment.RethrowException;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.request.Request;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.ws.rs.RedirectionException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URI;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FilterChainTest {
  @RegisterExtension final LogRecords log = new LogRecords();
  private final List<String> turns = new ArrayList<>();

  private RegisteredFilter passing(Class<?> owner, Class<?> type, int priority) {
    return new RegisteredFilter(
        owner,
        type,
        priority,
        Set.of(),
        source -> {
          turns.add(owner.getSimpleName());
          throw new RethrowException();
        });
  }

  @Test
  void beansGoByPriorityThenBySpecificTypeThenByNameAndTheBuildersFollowTheDefaultPriority() {
    List<RegisteredFilter> beans =
        List.of(
            passing(Void.class, IOException.class, 6000),
            passing(Byte.class, Exception.class, 5000),
            passing(Short.class, IOException.class, 5000),
            passing(Long.class, IOException.class, 5000),
            passing(Float.class, SQLException.class, 1),
            passing(String.class, Throwable.class, 1));
    Pipeline usual = Direct.with().pipeline();
    FilterChain chain =
        new FilterChain(
            beans,
            List.of(passing(Boolean.class, IOException.class, 5000)),
            usual.input().blame(),
            usual.runtime(),
            usual.reporter().log());
    Exchange exchange = new Exchange(Request.NONE, Transport.NONE, usual);
    Failure failure = usual.reporter().begin(new IOException(), exchange);
    assertThat(chain.run(failure, new DefaultAnswer(usual, failure, Request.NONE), exchange))
        .isNull();

    assertThat(turns).containsExactly("String", "Long", "Short", "Byte", "Boolean", "Void");
    assertThat(failure.passed()).extracting(Class::getSimpleName).isEqualTo(turns);
  }

  static Stream<Arguments> firstFilters() {
    return Stream.of(
        first("answers", source -> Problem.of(402).toResponse(), 402, false),
        first(
            "rethrows",
            source -> {
              throw source.exception();
            },
            410,
            false),
        first(
            "replaces",
            source -> {
              throw new RethrowException(new TimeoutException());
            },
            504,
            false),
        first(
            "aborts",
            source -> {
              throw new Abort(403);
            },
            403,
            false),
        first(
            "breaks",
            source -> {
              throw new IllegalStateException();
            },
            410,
            true),
        first("returns null", source -> null, 410, true));
  }

  private static Arguments first(
      String what, ExceptionFilter<IOException> filter, int status, boolean broken) {
    return Arguments.of(what, RegisteredFilter.of(IOException.class, filter), status, broken);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("firstFilters")
  void whatFollowsAFilter(String what, RegisteredFilter first, int status, boolean broken) {
    RegisteredFilter next =
        RegisteredFilter.of(IOException.class, source -> Response.status(410).build());
    assertThat(Direct.with(List.of(first, next)).decide(new IOException()).reply().status())
        .as(what)
        .isEqualTo(status);
    assertThat(log.with("SEVERE The filter")).hasSize(broken ? 1 : 0);
  }

  @Test
  void aFilterSeesTheRequestAndTheDatabaseFailureBehindAnExceptionWithoutAStatus() {
    ExceptionFilter<DatabaseFailure> echo =
        source -> {
          List<Object> seen =
              List.of(
                  source.exception().kind(),
                  source.method(),
                  source.requestUri().getPath(),
                  source.headers(),
                  source.isResponseCommitted());
          return Response.ok(seen.toString()).build();
        };
    Direct core = Direct.with(List.of(RegisteredFilter.of(DatabaseFailure.class, echo)));
    SQLException duplicate = new SQLException("secret", "23505");
    assertThat(
            core.decide(new IllegalStateException(duplicate), new FakeRequest().with("A", "b"))
                .reply()
                .entity())
        .isEqualTo("[UNIQUE, GET, /orders, {A=[b]}, false]");
    assertThat(core.decide(new Abort(404, null, duplicate)).reply().status()).isEqualTo(404);
  }

  private static Failure amended(
      Throwable thrown, UnaryOperator<Problem> change, List<ErrorDetail> heard) {
    List<RegisteredFilter> filters =
        List.of(
            RegisteredFilter.of(
                IOException.class,
                source -> {
                  throw new RethrowException(new Abort(429).header("Retry-After", "5"));
                }),
            RegisteredFilter.of(
                Throwable.class, source -> change.apply(source.defaultProblem()).toResponse()));
    return Direct.with(new Contributions(filters, List.of(heard::add), Map.of(), Map.of()))
        .decide(thrown)
        .failure();
  }

  @Test
  void theDefaultProblemIsThatOfTheExceptionThatAnEarlierFilterPassedOn() {
    Failure failure =
        amended(new IOException(), problem -> problem.with("more", 1), new ArrayList<>());
    assertThat(failure.status()).isEqualTo(429);
    assertThat(failure.problem().extensions()).containsEntry("more", 1);
    assertThat(failure.headers()).containsEntry("Retry-After", List.of("5"));
  }

  @Test
  void aBugStaysUnexpectedUnlessTheFilterHasChangedItsStatusOrItsCode() {
    List<ErrorDetail> heard = new ArrayList<>();
    Failure kept = amended(new Error(), problem -> problem.withDetail("Sorry"), heard);
    assertThat(kept.unexpected()).isTrue();
    assertThat(amended(new Error(), problem -> problem.with("code", "mine"), heard).unexpected())
        .isFalse();
    assertThat(
            amended(new Error(), problem -> Problem.of(503).with(problem.extensions()), heard)
                .unexpected())
        .isFalse();
    assertThat(heard).containsExactly(kept);
  }

  @Test
  void aRedirectAndTheHeadersOfAnOwnEntityOutliveAnAmendment() {
    UnaryOperator<Problem> change = problem -> problem.with("more", 1);
    Failure redirect =
        amended(new RedirectionException(303, URI.create("/login")), change, new ArrayList<>());
    assertThat(redirect.headers()).isEqualTo(Map.of("Location", List.of("/login")));
    assertThat(redirect.verdict().entity()).isNull();

    Response own = Response.status(401).header("WWW-Authenticate", "Digest").entity("Who?").build();
    assertThat(amended(new WebApplicationException(own), change, new ArrayList<>()).headers())
        .containsEntry("WWW-Authenticate", List.of("Digest"));
  }

  @Test
  void anAnswerIsItsFiltersOwnIfOnlyAnEarlierFilterHasAskedForTheDefault() {
    List<RegisteredFilter> filters =
        List.of(
            RegisteredFilter.of(
                Error.class,
                source -> {
                  assertThat(source.defaultProblem().status()).isEqualTo(500);
                  throw new RethrowException();
                }),
            RegisteredFilter.of(
                Error.class,
                source -> Problem.of(500).with("code", "internal-error").toResponse()));
    assertThat(Direct.with(filters).decide(new Error()).failure().unexpected()).isFalse();
  }
}
