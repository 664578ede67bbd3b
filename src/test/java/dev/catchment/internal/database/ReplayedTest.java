package dev.catchment.internal.database;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Catchment;
import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import java.io.StringReader;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Failures of engines that do not run here, and the settings that change a status. */
class ReplayedTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  @ParameterizedTest
  @CsvFileSource(resources = "/sql-states.csv")
  void stateAndCodeDecideHoweverTheyAreWrapped(String engine, int status, String pairs)
      throws Exception {
    try (InProcess app = new InProcess()) {
      for (String pair : pairs.split(" ", -1)) {
        SQLException failure =
            new SQLException("secret", pair.substring(0, 5), Integer.parseInt(pair.substring(6)));
        SQLException batch = new BatchUpdateException("secret", null, -4229, new int[0]);
        batch.setNextException(failure);
        for (Exception thrown :
            List.of(
                failure,
                batch,
                new IllegalStateException(new SQLException("secret pool", failure)))) {
          assertThat(app.throwing(thrown).status())
              .as("%s %s in %s", engine, pair, thrown.getClass())
              .isEqualTo(status);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1    | ORA-00001: unique constraint (SHOP.BARREL_CODE) violated
      2627 | Violation of UNIQUE KEY constraint 'barrel_code'. Cannot insert duplicate key. The value is (a: "forged ON ).
      2601 | Cannot insert duplicate key row in object 'dbo.barrel' with unique index 'barrel_code'. The duplicate key value is (a).
      1062 | Duplicate entry 'a' for key 'forged' for key 'barrel.barrel_code'
      """)
  void theConstraintIsReadFromTheMessage(int code, String message) {
    assertThat(
            DatabaseFailures.find(new SQLException(message, "23000", code))
                .orElseThrow()
                .failure()
                .constraint())
        .contains("barrel_code");
  }

  @Test
  void aStateOutranksAKindAndAKindOutranksAClassOfStates() throws Exception {
    Properties settings = new Properties();
    settings.load(
        new StringReader(
            """
        catchment.database.not-null=500
        catchment.database.23503=409
        catchment.database.foreign-key=404
        catchment.database.23=422
        """));
    Catchment.Builder builder = Catchment.builder();
    settings.forEach((key, value) -> builder.property((String) key, value));
    try (InProcess app = new InProcess(builder.build())) {
      assertThat(
              log.with(app.throwing(new SQLException("secret", "23502")).isUnexpected().errorId()))
          .singleElement()
          .asString()
          .startsWith("SEVERE");
      app.throwing(new SQLException("secret", "23503")).isProblem(409);
      app.throwing(new SQLException("secret", "23504")).isProblem(404);
      app.throwing(new SQLException("secret", "23514")).isProblem(422);
      app.throwing(new SQLException("secret", "22001")).isProblem(400);
    }
  }
}
