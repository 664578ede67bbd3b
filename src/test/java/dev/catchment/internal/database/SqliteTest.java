package dev.catchment.internal.database;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.support.Direct;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

class SqliteTest extends Engine {
  @TempDir static Path folder;

  @Override
  String start() {
    return "jdbc:sqlite:" + folder.resolve("shop.db") + "?foreign_keys=on";
  }

  @Override
  String impatient() {
    return "pragma busy_timeout = 100";
  }

  @Override
  boolean namesEveryConstraint() {
    return false;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      400 | INVALID_VALUE | create temp table t (i int) strict             | insert into t values ('secret')
      400 | INVALID_VALUE | create temp table t (i integer primary key)    | insert into t values ('secret')
      400 | CHECK         | create temp trigger t before delete on barrel begin select raise(abort, 'secret'); end | delete from barrel
      503 | UNAVAILABLE   | pragma query_only = true                       | delete from barrel
      """)
  void itsOwnFailures(int status, Kind kind, String first, String then) {
    expect(status, kind, first, then);
  }

  /** SQLite has no connection to lose, so a failed commit has failed for certain. */
  @Test
  void aFullDiskAtTheCommitIsNoUnknownOutcome() {
    SQLException full = new SQLiteException("", SQLiteErrorCode.SQLITE_FULL);
    full.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("org.sqlite.SQLiteConnection", "commit", null, 1)
        });
    assertThat(Direct.with().decide(full).failure().problem().code())
        .contains("storage-unavailable");
  }
}
