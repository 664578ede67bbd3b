package dev.catchment.demo.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.catchment.ErrorDetail;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import dev.catchment.RethrowException;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The examples of docs/testing.md: no server, no CDI and no mock. */
class ExtensionsTest {
  @Test
  @SuppressWarnings("UnnecessaryAssignment") // there is no container to inject it
  void aFilterAnswersOrPasses() {
    SoldOutFilter filter = new SoldOutFilter();
    filter.stock = new Stock();

    Response answer = filter.process(ExceptionSource.of(new SoldOut("A-1")));
    assertEquals(409, answer.getStatus());
    assertThrows(
        RethrowException.class, () -> filter.process(ExceptionSource.of(new SoldOut("B-2"))));
  }

  @Test
  void aHandlerAddsToTheProblem() {
    Response answer = new BusyHandler().handle(ErrorDetail.of(Problem.of(429)));
    assertEquals(Problem.of(429).with("queue", "/waiting-room"), answer.getEntity());
  }

  @Test
  void aSampleErrorTakesWhatItCanFromItsProblem() {
    Problem problem = Problem.of(500).withInstance(URI.create("/orders")).with("errorId", "e-1");
    Throwable bug = new IllegalStateException();
    ErrorDetail thrown = ErrorDetail.of(problem, bug);
    assertThat(
            List.of(thrown.status(), thrown.errorId(), thrown.method() + " " + thrown.requestUri()))
        .isEqualTo(List.of(500, "e-1", "GET /orders"));
    assertThat(thrown.exception()).containsSame(bug);
    assertThat(thrown.unexpected()).isTrue();
    ErrorDetail returned = ErrorDetail.of(Problem.of(500));
    assertThat(returned.unexpected()).isFalse();
    assertThat(returned.errorId()).isEqualTo(returned.errorId()).hasSize(36);
    assertThat(returned.headers()).isEmpty();
  }

  @Test
  void aSampleErrorHasWhatAListenerPassesOn() {
    ErrorDetail thrown =
        ErrorDetail.of(Problem.of(409), new SQLException("Key (email)=(secret)", "23505"));
    assertThat(thrown.safeException().orElseThrow())
        .isInstanceOf(SQLException.class)
        .hasMessage("[withheld]");
    assertThat(thrown.route()).isEmpty();

    ErrorDetail returned = ErrorDetail.of(Problem.of(409));
    assertThat(returned.safeException()).isEmpty();
    assertThat(returned.fingerprint())
        .isEqualTo(ErrorDetail.of(Problem.of(409).withDetail("other")).fingerprint())
        .isNotIn(thrown.fingerprint(), ErrorDetail.of(Problem.of(410)).fingerprint());
  }

  @Test
  void aSampleSourceHasItsDefaultProblemInEnglish() {
    ExceptionSource<SQLException> source = ExceptionSource.of(new SQLException("secret", "23505"));
    assertThat(source.locale()).isEqualTo(Locale.ENGLISH);
    assertThat(source.defaultProblem())
        .isEqualTo(source.defaultProblem())
        .hasToString("409 Conflict: A record with the same value already exists.");
    assertThat(
            ExceptionSource.of(new CardExpired(LocalDate.of(2020, 1, 31))).defaultProblem().code())
        .contains("card-expired");
  }
}
