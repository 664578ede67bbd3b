package dev.catchment.internal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.support.Direct;
import dev.catchment.support.NeedsProgram;
import dev.catchment.support.Postgres;
import dev.catchment.support.Program;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsProgram(Program.POSTGRESQL)
class PostgresTest extends StrictEngine {
  private Postgres postgres;

  @Override
  String start() throws IOException {
    postgres = new Postgres();
    return postgres.url();
  }

  @AfterAll
  void stop() {
    postgres.close();
  }

  @Override
  String impatient() {
    return "set lock_timeout = 100";
  }

  @Override
  String slow() {
    return "select pg_sleep(10)";
  }

  @Override
  String at(int port) {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      409 | UNIQUE        | create temp table t (r int4range, exclude using gist (r with &&)); insert into t values ('[1,3]'), ('[2,4]')
      409 | UNIQUE        | begin; create temp table t (i int unique deferrable initially deferred); insert into t values (1), (1); commit
      400 | CHECK         | do $$ begin raise exception 'secret'; end $$
      400 | INVALID_VALUE | select 1 offset -1
      400 | INVALID_VALUE | select 'a' ~ '('
      400 | INVALID_VALUE | create temp table t (s text unique); insert into t select string_agg(md5(i::text), '') from generate_series(1, 999) i
      503 | UNAVAILABLE   | select pg_terminate_backend(pg_backend_pid())
      503 | TIMEOUT       | set statement_timeout = 50; select pg_sleep(10)
      503 | UNAVAILABLE   | begin read only; delete from barrel
      500 | UNEXPECTED    | select (select id from barrel)
      """)
  void itsOwnFailures(int status, Kind kind, String sql) {
    expect(status, kind, sql);
  }

  @Test
  void goingOnInAnAbortedTransactionIsABugThoughADuplicateIsItsCause() {
    expect(
        500,
        Kind.UNEXPECTED,
        connection -> {
          connection.setAutoCommit(false);
          assertThatThrownBy(() -> run(connection, "insert into owner values (1)"))
              .isInstanceOf(SQLException.class);
          run(connection, "select 1");
        });
  }

  @Test
  void readingTextAsANumberIsABug() {
    expect(
        500,
        Kind.UNEXPECTED,
        connection -> {
          try (ResultSet row =
              connection.createStatement().executeQuery("select code from barrel")) {
            assertThat(row.next() ? row.getInt(1) : 0).isNotZero();
          }
        });
  }

  @Test
  void aWrongConfigurationIsABugAlsoThroughHikari() {
    expectOf(500, Kind.UNEXPECTED, () -> DriverManager.getConnection("jdbc:none:shop"));
    expectOf(
        500,
        Kind.UNEXPECTED,
        () -> DriverManager.getConnection(url.replace("/postgres?", "/none?")));
    try (HikariDataSource pool = pool(url.replace("user=postgres", "user=nobody"))) {
      expectOf(500, Kind.UNEXPECTED, pool::getConnection);
    }
  }

  @Test
  void aCommitThatGetsNoAnswerDoesNotInviteARetry() {
    expect(
        503,
        Kind.UNAVAILABLE,
        connection -> {
          connection.setAutoCommit(false);
          run(connection, "set application_name = doomed", "update barrel set litres = 3");
          try (Connection other = DriverManager.getConnection(url)) {
            run(
                other,
                "select pg_terminate_backend(pid, 5000) from pg_stat_activity where application_name = 'doomed'");
          }
          connection.commit();
        });
    assertThat(log.with("database outcome-unknown")).hasSize(1);
  }

  @Test
  void anIndexThatIgnoresCasePointsAtItsMember() throws SQLException {
    try (Connection connection = DriverManager.getConnection(url)) {
      run(
          connection,
          "create table guest (\"E-Mail\" varchar(9)); create unique index on guest (lower(\"E-Mail\"))");
      SQLException failure = duplicateOf(connection, "insert into guest values (?)", "Ada@B");
      assertThat(pointers(Direct.with(), failure, Map.of("email", "Ada@B")))
          .containsExactly("#/email");
    }
  }
}
