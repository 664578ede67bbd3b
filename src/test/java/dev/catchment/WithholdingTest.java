package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.support.Direct;
import dev.catchment.support.LogRecords;
import jakarta.transaction.RollbackException;
import jakarta.validation.ValidationException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import javax.transaction.xa.XAException;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Which exceptions decide a status, and which of their messages reach the log. */
class WithholdingTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  /** It is put together at run time, as a client's text is. */
  private final String value = "value-" + System.nanoTime();

  private String record(Throwable thrown) {
    List<String> records = log.with(Direct.with().decide(thrown).failure().errorId());
    assertThat(records).singleElement().asString().doesNotContain(value);
    return records.get(0);
  }

  private SQLException duplicate() {
    return new SQLException("Key (code)=(" + value + ") already exists", "23505");
  }

  private static <T extends Throwable> T suppressing(T exception, Throwable suppressed) {
    exception.addSuppressed(suppressed);
    return exception;
  }

  private Throwable ofResource() {
    return new XAException().initCause(duplicate());
  }

  @Test
  void onlyWhatATransactionManagerHasSuppressedDecidesTheStatus() {
    assertThat(record(suppressing(new RollbackException(), ofResource()))).startsWith("INFO 409");
    Throwable afterBug = new RollbackException().initCause(new IllegalStateException());
    assertThat(
            List.of(
                suppressing(new RollbackException(), duplicate()),
                suppressing(new IllegalStateException(), ofResource()),
                suppressing(afterBug, ofResource())))
        .allSatisfy(thrown -> assertThat(record(thrown)).startsWith("SEVERE 500"));
  }

  @Test
  void theDriversTextWithoutItsStateIsA500WithoutTheValue() {
    XAException text = new XAException("ERROR: duplicate key value: " + value);
    assertThat(record(new IllegalStateException("No commit", text)))
        .startsWith("SEVERE 500")
        .contains("No commit", "XAException: [withheld]");
  }

  @Test
  void aMessageOfAnyClassInTheFailureOfADatabaseKeepsOnlyItsLiteralStart() {
    SQLException syntax = new SQLException("Bad syntax", "42601");
    syntax.setNextException(new SQLException(value));
    Throwable inner = suppressing(new IOException(value + " is bad", syntax), new Error(value));
    assertThat(record(new IllegalStateException("Cannot save " + value + " today", inner)))
        .contains("Cannot save [withheld]", "IOException: [withheld]", "Error: [withheld]");
  }

  @Test
  void soDoesWhatAFilterPutsInItsPlace() {
    RegisteredFilter replacing =
        RegisteredFilter.of(
            SQLException.class,
            source -> {
              throw new Abort(503, "Cannot save " + value);
            });
    String id = Direct.with(List.of(replacing)).decide(duplicate()).failure().errorId();
    assertThat(log.with(id)).singleElement().asString().contains("Abort").doesNotContain(value);
  }

  @Test
  void theMessageOfAnOutageStaysAlthoughAWrapperRepeatsIt() {
    SQLException outage = new SQLException("No connection after " + System.nanoTime(), "08001");
    assertThat(record(new IllegalStateException(outage.getMessage() + value, outage)))
        .contains(outage.toString());
  }

  @Test
  void aValidationOfTheApplicationsOwnCountsToo() {
    assertThat(record(new ValidationException("Not a code: " + value)))
        .contains("Not a code: [withheld]");
  }

  @Test
  void aBugKeepsItsMessageAlthoughACloseHasFailedAfterIt() {
    String message = "No price after " + System.nanoTime();
    assertThat(record(suppressing(new IllegalStateException(message), duplicate())))
        .contains(message);
  }

  @Test
  void aTraceShowsSoManySuppressedExceptionsAndSaysThatThereWereMore() {
    Throwable many = new IllegalStateException();
    IntStream.range(0, 1000).forEach(i -> many.addSuppressed(duplicate()));
    String record = record(many);
    assertThat(record.lines().filter(line -> line.contains("Suppressed: java.sql")))
        .hasSize(Causes.LIMIT);
    assertThat(record).contains("[cut after 64 causes]");
  }

  @Test
  void jooqsMissingRowIsA404() throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:")) {
      Throwable missing =
          catchThrowable(() -> DSL.using(connection).fetchSingle("select ? where false", value));
      assertThat(record(missing)).startsWith("INFO 404");
    }
  }
}
