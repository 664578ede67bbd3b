package dev.catchment.internal.database;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.support.MariaDb;
import dev.catchment.support.NeedsProgram;
import dev.catchment.support.Program;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsProgram(Program.MARIADB)
class MariaDbTest extends StrictEngine {
  private MariaDb server;

  String driver() {
    return "mariadb";
  }

  @Override
  String start() throws IOException {
    server = new MariaDb();
    return server.url(driver());
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Override
  String impatient() {
    return "set innodb_lock_wait_timeout = 1";
  }

  @Override
  String slow() {
    return "select sleep(10) from barrel";
  }

  @Override
  String at(int port) {
    return "jdbc:" + driver() + "://127.0.0.1:" + port + "/shop";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      400 | INVALID_VALUE | create temporary table t (e enum('a'))                  | insert into t values ('b')
      400 | INVALID_VALUE | create temporary table t (s char(9) charset utf8mb3)    | select * from t where s = '😀'
      400 | CHECK         | select 1                                                | signal sqlstate '45000'
      503 | TIMEOUT       | set max_statement_time = 0.05                           | select sleep(10) from barrel
      503 | UNAVAILABLE   | select 1                                                | kill connection_id()
      500 | UNEXPECTED    | start transaction read only                             | delete from barrel
      500 | UNEXPECTED    | select 1                                                | use none_such
      """)
  void itsOwnFailures(int status, Kind kind, String first, String then) {
    expect(status, kind, first, then);
  }
}
