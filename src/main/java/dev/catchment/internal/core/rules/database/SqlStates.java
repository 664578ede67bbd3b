package dev.catchment.internal.core.rules.database;

import dev.catchment.DatabaseFailure.Kind;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The kind of failure for an SQL state and a vendor code. A row lists state classes, whole states
 * and {@code state/code} pairs, and the most specific match wins. A code means nothing without its
 * state, and with it is rare enough that the engine need not be known.
 */
final class SqlStates {
  private static final String TABLE =
      """
      # The SQL standard, with the subclasses that most engines share
      UNIQUE         23505
      NOT_NULL       23502
      FOREIGN_KEY    23001 23503
      CHECK          23 27 44 45 40002
      INVALID_VALUE  22 01004
      UNAVAILABLE    08
      CONTENTION     40
      UNAVAILABLE    40003
      TIMEOUT        57014 HYT00 HYT01
      UNEXPECTED     08004 2200H

      # PostgreSQL
      UNIQUE         23P01
      CHECK          P0001
      INVALID_VALUE  54000
      UNAVAILABLE    53000 53100 53200 53300 57P01 57P02 57P03 57P05 25P03 25006/0
      CONTENTION     55P03
      TIMEOUT        25P04
      UNEXPECTED     08P01

      # MySQL and MariaDB
      UNIQUE         23000/1022 23000/1062 23000/1169 23000/1586
      NOT_NULL       23000/1048 HY000/1364
      FOREIGN_KEY    23000/1216 23000/1217 23000/1451 23000/1452
      CHECK          HY000/3819
      INVALID_VALUE  01000/1265 HY000/1267 HY000/1366
      UNAVAILABLE    08004/1040 42000/1203 42000/1226 HY000/1290 70100/1927
      CONTENTION     HY000/1020 HY000/1205 HY000/3572
      TIMEOUT        70100/1317 70100/1969 HY000/3024
      UNEXPECTED     23000/1052 22003/167

      # H2
      FOREIGN_KEY    23506
      UNAVAILABLE    90067 90097 90098 90121
      CONTENTION     HYT00/50200 90131

      # SQLite, whose result codes stand in for states
      UNIQUE         SQLITE_CONSTRAINT_UNIQUE SQLITE_CONSTRAINT_PRIMARYKEY SQLITE_CONSTRAINT_ROWID
      NOT_NULL       SQLITE_CONSTRAINT_NOTNULL
      FOREIGN_KEY    SQLITE_CONSTRAINT_FOREIGNKEY
      CHECK          SQLITE_CONSTRAINT SQLITE_CONSTRAINT_CHECK SQLITE_CONSTRAINT_TRIGGER
      INVALID_VALUE  SQLITE_CONSTRAINT_DATATYPE SQLITE_MISMATCH SQLITE_TOOBIG
      UNAVAILABLE    SQLITE_READONLY SQLITE_FULL
      CONTENTION     SQLITE_BUSY SQLITE_BUSY_SNAPSHOT SQLITE_BUSY_RECOVERY SQLITE_BUSY_TIMEOUT
      CONTENTION     SQLITE_LOCKED SQLITE_LOCKED_SHAREDCACHE

      # Oracle; 72000/20000 stands for all of an application's errors, up to 20999
      UNIQUE         23000/1
      NOT_NULL       23000/1400 72000/1407
      FOREIGN_KEY    23000/2291 23000/2292
      CHECK          72000/20000
      INVALID_VALUE  42000/1722 72000/12899
      UNAVAILABLE    61000/18 61000/20 66000/12516 66000/12519 66000/12541
      CONTENTION     61000/54 61000/60 72000/8177 61000/30006 99999/30006
      TIMEOUT        72000/1013
      UNEXPECTED     08006/12514

      # SQL Server; S000n stands for its meaningless states, and 50000 for all codes from there up
      UNIQUE         23000/2601 23000/2627
      NOT_NULL       23000/515
      CHECK          S000n/50000
      INVALID_VALUE  S000n/220 S000n/241 S000n/242 S000n/245 S000n/2628 S000n/8114 S000n/8115
      INVALID_VALUE  S000n/8134
      UNAVAILABLE    S000n/3906 S000n/10928 S000n/40501 S000n/40613
      CONTENTION     S000n/1222 S000n/3960

      # Db2
      FOREIGN_KEY    23504
      UNAVAILABLE    57030 58009
      CONTENTION     57033
      """;

  private static final Map<String, Kind> KINDS = parse();

  private SqlStates() {}

  static Optional<Kind> kind(String state, int code) {
    String pair = state + "/" + code;
    if (state.startsWith("S00")) {
      pair = "S000n/" + Math.min(code, 50000);
    } else if (state.equals("72000") && code / 1000 == 20) {
      pair = "72000/20000";
    }
    return Stream.of(pair, state, stateClass(state))
        .filter(KINDS::containsKey)
        .findFirst()
        .map(KINDS::get);
  }

  static String stateClass(String state) {
    return state.length() == 5 ? state.substring(0, 2) : state;
  }

  private static Map<String, Kind> parse() {
    Map<String, Kind> kinds = new HashMap<>();
    for (String row : TABLE.lines().filter(line -> line.matches("[A-Z].*")).toList()) {
      String[] cells = row.split(" +", -1);
      for (int i = 1; i < cells.length; i++) {
        kinds.put(cells[i], Kind.valueOf(cells[0]));
      }
    }
    return Map.copyOf(kinds);
  }
}
