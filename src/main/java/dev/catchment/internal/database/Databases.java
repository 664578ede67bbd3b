package dev.catchment.internal.database;

import dev.catchment.DatabaseFailure.Kind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of databases. A new database is one more entry of {@link #ALL}. A driver that sets no
 * SQL state also needs a case in {@link SqlExceptions}, and one in {@code QuotedInput} if its
 * messages quote values.
 */
final class Databases {
  /**
   * What Catchment knows of one database.
   *
   * @param drivers the packages of its JDBC drivers
   * @param states rows that each have a {@link Kind}, followed by classes of SQL states, whole
   *     states and {@code state/code} pairs. All databases share these rows, because a pair is rare
   *     enough that the database need not be known. No entry may be there twice: this class would
   *     then fail to load.
   * @param constraintNames patterns for the driver's messages, with the violated constraint as
   *     their group. Each is matched from the start, so that a rejected value cannot pose as the
   *     name.
   */
  private record Database(List<String> drivers, String states, List<Pattern> constraintNames) {
    Database(List<String> drivers, String states, String... constraintNames) {
      this(
          drivers,
          states,
          Stream.of(constraintNames).map(regex -> Pattern.compile(regex, Pattern.DOTALL)).toList());
    }
  }

  private static final List<Database> ALL =
      List.of(
          // The SQL standard, with the subclasses that most databases share.
          new Database(
              List.of(),
              """
        UNIQUE         23505
        NOT_NULL       23502
        FOREIGN_KEY    23001 23503
        CHECK          23 27 44 45 40002
        INVALID_VALUE  22 01004
        UNAVAILABLE    08 40003
        CONTENTION     40
        TIMEOUT        57014 HY008 HYT00 HYT01
        UNEXPECTED     08004 2200H
        """),
          // PostgreSQL. Its driver has a field for the constraint.
          new Database(
              List.of("org.postgresql."),
              """
        UNIQUE         23P01
        CHECK          P0001
        INVALID_VALUE  54000
        UNAVAILABLE    53000 53100 53200 53300 57P01 57P02 57P03 57P05 25P03 25006/0
        CONTENTION     55P03
        TIMEOUT        25P04
        UNEXPECTED     08P01
        """),
          // MySQL and MariaDB.
          new Database(
              List.of("org.mariadb.", "com.mysql."),
              """
        UNIQUE         23000/1022 23000/1062 23000/1169 23000/1586
        NOT_NULL       23000/1048 HY000/1364
        FOREIGN_KEY    23000/1216 23000/1217 23000/1451 23000/1452
        CHECK          HY000/3819
        INVALID_VALUE  01000/1265 HY000/1267 HY000/1366
        UNAVAILABLE    08004/1040 42000/1203 42000/1226 HY000/1290 70100/1927
        CONTENTION     HY000/1020 HY000/1205 HY000/3572
        TIMEOUT        70100/1317 70100/1969 HY000/3024
        UNEXPECTED     23000/1052 22003/167
        """,
              "(?:\\(conn=\\d+\\) )?Duplicate entry '.*' for key '([^']+)'$",
              "[^`']*(?:\\(`[^`]*`\\.`[^`]*`, )?CONSTRAINT `([^`]+)`",
              "Check constraint '([^']+)' is violated"),
          // SQLite has no states, so its extended result codes stand in.
          new Database(
              List.of("org.sqlite."),
              """
        UNIQUE         SQLITE_CONSTRAINT_UNIQUE SQLITE_CONSTRAINT_PRIMARYKEY SQLITE_CONSTRAINT_ROWID
        NOT_NULL       SQLITE_CONSTRAINT_NOTNULL
        FOREIGN_KEY    SQLITE_CONSTRAINT_FOREIGNKEY
        CHECK          SQLITE_CONSTRAINT SQLITE_CONSTRAINT_CHECK SQLITE_CONSTRAINT_TRIGGER
        INVALID_VALUE  SQLITE_CONSTRAINT_DATATYPE SQLITE_MISMATCH SQLITE_TOOBIG
        UNAVAILABLE    SQLITE_READONLY SQLITE_FULL
        CONTENTION     SQLITE_BUSY SQLITE_BUSY_SNAPSHOT SQLITE_BUSY_RECOVERY SQLITE_BUSY_TIMEOUT
        CONTENTION     SQLITE_LOCKED SQLITE_LOCKED_SHAREDCACHE
        """,
              "\\[SQLITE_CONSTRAINT_CHECK][^:]*: (\\w+)\\)$"),
          // Oracle, from its documentation.
          new Database(
              List.of("oracle."),
              """
        UNIQUE         23000/1
        NOT_NULL       23000/1400 72000/1407
        FOREIGN_KEY    23000/2291 23000/2292
        CHECK          23000/2290 72000/20000
        INVALID_VALUE  42000/1722 72000/12899
        UNAVAILABLE    61000/18 61000/20 63000/3135 66000/12152 66000/12516 66000/12518 66000/12519
        UNAVAILABLE    66000/12520 66000/12528 66000/12535 66000/12537 66000/12541 66000/12543
        UNAVAILABLE    66000/12547 66000/12564 66000/12570 66000/12571
        CONTENTION     61000/54 61000/60 72000/8177 61000/30006 99999/30006
        TIMEOUT        72000/1013
        UNEXPECTED     08006/12514
        """,
              "ORA-\\d+: [^(]*\\(([^)]+)\\)"),
          // SQL Server, from its documentation. S000n stands for each of its general states.
          new Database(
              List.of("com.microsoft.sqlserver."),
              """
        UNIQUE         23000/2601 23000/2627
        NOT_NULL       23000/515
        CHECK          S000n/50000
        INVALID_VALUE  S000n/220 S000n/241 S000n/242 S000n/245 S000n/2628 S000n/8114 S000n/8115
        INVALID_VALUE  S000n/8134
        UNAVAILABLE    S000n/64 S000n/233 S000n/3906 S000n/4221 S000n/10053 S000n/10054 S000n/10928
        UNAVAILABLE    S000n/10929 S000n/40020 S000n/40143 S000n/40166 S000n/40197 S000n/40501
        UNAVAILABLE    S000n/40540 S000n/40613 S000n/42108 S000n/42109 S000n/49918 S000n/49919
        UNAVAILABLE    S000n/49920
        CONTENTION     S000n/1222 S000n/3960
        """,
              "[^'\"]*(?:'[^']*' with unique index|constraint) ['\"]([^'\"]+)['\"]"),
          // H2 translates the words before a constraint's name. Up to 2.3 it names the index,
          // which for a constraint without a name is CONSTRAINT_INDEX_5.
          new Database(
              List.of("org.h2."),
              """
        FOREIGN_KEY    23506
        UNAVAILABLE    90067 90097 90098 90121
        CONTENTION     HYT00/50200 90131
        """,
              "[^\"(]*: \"(?!(?:\\w+\\.)?CONSTRAINT_INDEX_)([\\w.]+?)(?:(?:_INDEX_\\p{XDigit}+)? ON | INDEX |: )"),
          // Db2, from its documentation.
          new Database(
              List.of("com.ibm.db2."),
              """
        FOREIGN_KEY    23504
        UNAVAILABLE    57030 58009
        CONTENTION     57033
        """),
          // Derby and HSQLDB keep to the standard.
          new Database(List.of("org.apache.derby.", "org.hsqldb."), ""));

  static final List<String> DRIVERS =
      ALL.stream().flatMap(database -> database.drivers().stream()).toList();

  private static final List<Pattern> CONSTRAINT_NAMES =
      ALL.stream().flatMap(database -> database.constraintNames().stream()).toList();

  private static final Map<String, Kind> KINDS =
      ALL.stream()
          .flatMap(database -> database.states().lines())
          .map(row -> List.of(row.split(" +", -1)))
          .flatMap(
              row -> row.stream().skip(1).map(entry -> Map.entry(entry, Kind.valueOf(row.get(0)))))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private Databases() {}

  /** Looks up a class of states, a state or a {@code state/code} pair. */
  static Optional<Kind> kindOf(String entry) {
    return Optional.ofNullable(KINDS.get(entry));
  }

  /** The constraint that a driver's message names. */
  static @Nullable String constraintIn(String message) {
    for (Pattern pattern : CONSTRAINT_NAMES) {
      Matcher matcher = pattern.matcher(message);
      if (matcher.lookingAt()) {
        return matcher.group(1);
      }
    }
    return null;
  }
}
