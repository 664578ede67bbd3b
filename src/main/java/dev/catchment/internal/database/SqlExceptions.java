package dev.catchment.internal.database;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a driver's exception. This is the place for a driver that {@link Databases} cannot
 * describe.
 */
final class SqlExceptions {
  private static final Set<String> POSTGRES = Set.of("org.postgresql.util.PSQLException");
  private static final Set<String> SQLITE = Set.of("org.sqlite.SQLiteException");

  /**
   * Outages that share a state with other failures, each as that state and the start of its
   * message: PostgreSQL has run out of transaction ids, or PgBouncer has no server for the client.
   */
  private static final Pattern POSTGRES_OUTAGE =
      Pattern.compile(
          "54000 (ERROR: )?database is not accepting commands"
              + "|08P01 (ERROR: |FATAL: )?(query_wait_timeout|query_timeout|client_login_timeout"
              + "|client_idle_timeout|idle transaction timeout|no more connections allowed"
              + "|server (conn crashed|shutting down|login has been failing)"
              + "|pgbouncer cannot connect to server)");

  /** PostgreSQL's routines that refuse for want of transaction ids, in whatever language. */
  private static final Set<Object> OUT_OF_IDS = Set.of("GetNewTransactionId", "GetNewMultiXactId");

  /** Oracle's rollback for a deferred constraint has the real error on its second line. */
  private static final Pattern ORACLE_DEFERRED = Pattern.compile("ORA-02091:.*\\RORA-(\\d{5}):");

  private SqlExceptions() {}

  /** The SQL state, or what stands in for it. It is blank if the next exception has to tell. */
  static String state(SQLException sql) {
    if (Types.isA(sql, SQLITE)) {
      return Members.call(sql, "getResultCode", "name").orElse("").toString();
    }
    // Derby has one state for every failed batch, and Tomcat's pool has one that means nothing.
    String state = sql.getSQLState();
    return state == null || state.equals("XJ208") || Types.isA(sql, Set.of(Pools.TOMCAT_EXHAUSTED))
        ? ""
        : state;
  }

  /** The most specific entry of the table decides. */
  static Kind kind(SQLException sql, String state, List<Throwable> chain) {
    Kind kind =
        Databases.kindOf(stateAndCode(sql, state))
            .or(() -> Databases.kindOf(state))
            .or(() -> Databases.kindOf(stateClass(state)))
            .orElse(sql instanceof SQLTimeoutException ? Kind.TIMEOUT : Kind.UNEXPECTED);
    // PostgreSQL's driver has these states also for an unbound parameter, or for getInt on text.
    boolean misusedDriver =
        kind == Kind.INVALID_VALUE
            && Types.isA(sql, POSTGRES)
            && Members.call(sql, "getServerErrorMessage").isEmpty();
    boolean noDriver =
        state.equals("08001") && Frames.isFrom(sql, List.of("java.sql.DriverManager."));
    return misusedDriver || noDriver || isUseAfterClose(sql, state, chain) ? Kind.UNEXPECTED : kind;
  }

  static String stateClass(String state) {
    return state.length() == 5 ? state.substring(0, 2) : state;
  }

  /** The pair to look up, which for some databases is not the exception's own. */
  private static String stateAndCode(SQLException sql, String state) {
    int code = sql.getErrorCode();
    Matcher deferred = ORACLE_DEFERRED.matcher(Causes.message(sql));
    if (state.equals("40000") && code == 2091 && deferred.lookingAt()) {
      return "23000/" + Integer.parseInt(deferred.group(1));
    } else if (state.equals("72000") && code / 1000 == 20) {
      return "72000/20000"; // on Oracle, an application's own errors have the codes up to 20999
    } else if (state.startsWith("S") && state.matches("S[0-9]{4}")) {
      return "S000n/" + Math.min(code, 50000); // on SQL Server they have those from 50000 up
    }
    return isPostgresOutage(sql, state) ? "57P03" : state + "/" + code;
  }

  private static boolean isPostgresOutage(SQLException sql, String state) {
    return (state.equals("54000") || state.equals("08P01"))
        && (POSTGRES_OUTAGE.matcher(state + " " + Causes.message(sql)).lookingAt()
            || OUT_OF_IDS.contains(
                Members.call(sql, "getServerErrorMessage", "getRoutine").orElse("")));
  }

  /**
   * A connection that the program closed has the same state as one that died earlier. It died if an
   * I/O error is behind it, or if it came from a pool, which would have refused the call itself.
   */
  private static boolean isUseAfterClose(SQLException sql, String state, List<Throwable> chain) {
    boolean closedOnMariaDb = state.equals("08000") && sql.getErrorCode() == 1220;
    return (state.equals("08003") || closedOnMariaDb)
        && Causes.first(chain, IOException.class).isEmpty()
        && !Frames.isUnder(sql, Pools.PACKAGES);
  }

  /**
   * Whether the driver was sending a commit. Further out, a commit also flushes, which is not in
   * doubt.
   */
  static boolean isFromCommit(SQLException sql) {
    return Stream.of(Causes.frames(sql))
        .anyMatch(
            frame ->
                frame.getMethodName().equals("commit") && Frames.isIn(frame, Databases.DRIVERS));
  }

  /** The violated constraint, without its schema and in lower case. */
  static @Nullable String constraint(List<Throwable> chain) {
    String name = qualifiedConstraint(chain);
    return name == null ? null : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** From the field of PostgreSQL's driver, or else from a message. */
  private static @Nullable String qualifiedConstraint(List<Throwable> chain) {
    for (Throwable link : chain) {
      Optional<Object> field =
          Types.isA(link, POSTGRES)
              ? Members.call(link, "getServerErrorMessage", "getConstraint")
              : Optional.empty();
      if (field.isPresent()) {
        return field.get().toString();
      }
    }
    for (Throwable link : chain) {
      String name =
          link instanceof SQLException ? Databases.constraintIn(Causes.message(link)) : null;
      if (name != null) {
        return name;
      }
    }
    return null;
  }
}
