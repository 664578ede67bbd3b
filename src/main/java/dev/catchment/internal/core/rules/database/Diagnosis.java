package dev.catchment.internal.core.rules.database;

import static java.util.Map.entry;

import dev.catchment.DatabaseFailure;
import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.vendor.Hibernate;
import dev.catchment.internal.vendor.Payara;
import dev.catchment.internal.vendor.Postgres;
import dev.catchment.internal.vendor.Sqlite;
import dev.catchment.internal.vendor.WildFly;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The database failure somewhere behind an exception, and the SQLException that showed it. */
public record Diagnosis(DatabaseFailure failure, @Nullable SQLException sql) {
  /** Asked only when there is no state: drivers pick these classes carelessly. */
  private static final Map<String, Kind> BY_CLASS =
      Map.ofEntries(
          entry("jakarta.persistence.EntityExistsException", Kind.UNIQUE),
          entry("jakarta.persistence.OptimisticLockException", Kind.OPTIMISTIC_LOCK),
          entry("jakarta.persistence.NoResultException", Kind.NOT_FOUND),
          entry("jakarta.persistence.EntityNotFoundException", Kind.NOT_FOUND),
          entry("jakarta.persistence.PessimisticLockException", Kind.CONTENTION),
          entry("jakarta.persistence.LockTimeoutException", Kind.CONTENTION),
          entry("jakarta.persistence.QueryTimeoutException", Kind.TIMEOUT),
          entry("jakarta.data.exceptions.EntityExistsException", Kind.UNIQUE),
          entry("jakarta.data.exceptions.OptimisticLockingFailureException", Kind.OPTIMISTIC_LOCK),
          entry("jakarta.data.exceptions.EmptyResultException", Kind.NOT_FOUND),
          entry("jakarta.data.exceptions.DataConnectionException", Kind.UNAVAILABLE),
          entry("org.hibernate.StaleStateException", Kind.OPTIMISTIC_LOCK),
          entry("org.eclipse.persistence.exceptions.OptimisticLockException", Kind.OPTIMISTIC_LOCK),
          entry("java.sql.SQLTransientConnectionException", Kind.UNAVAILABLE),
          entry("java.sql.SQLRecoverableException", Kind.UNAVAILABLE),
          entry("java.sql.SQLTransactionRollbackException", Kind.CONTENTION),
          entry("java.sql.SQLTimeoutException", Kind.TIMEOUT));

  private static final Set<String> PERSISTENCE =
      Set.of(
          "jakarta.persistence.PersistenceException",
          "jakarta.data.exceptions.DataException",
          "org.eclipse.persistence.exceptions.JPQLException",
          "org.eclipse.persistence.exceptions.QueryException");

  private static final List<String> POOLS =
      List.of(WildFly.POOL_PACKAGE, Payara.POOL_PACKAGE, "com.zaxxer.hikari.");

  /** Where the drivers send a commit. Further out, a commit also flushes, which is not in doubt. */
  private static final List<String> COMMITS =
      List.of(
          "org.postgresql.jdbc.PgConnection.commit",
          "org.mariadb.jdbc.Connection.commit",
          "com.mysql.cj.jdbc.ConnectionImpl.commit",
          "org.h2.jdbc.JdbcConnection.commit");

  /** Derby's state for a failed batch, whose real error is a next-exception. */
  private static final String FAILED_BATCH = "XJ208";

  /** Empty if no database is involved. */
  public static Optional<Diagnosis> of(Throwable exception) {
    try {
      return diagnose(exception, Causes.withNext(exception));
    } catch (Throwable brokenException) {
      return Optional.empty(); // so it is logged as an unexpected failure
    }
  }

  private static Optional<Diagnosis> diagnose(Throwable exception, List<Throwable> chain) {
    // The outermost state decides: PostgreSQL's "transaction is aborted" has an earlier, unrelated
    // error as its cause. Pools and batches put exceptions without a state in front.
    for (Throwable link : chain) {
      if (link instanceof SQLException sql) {
        String state = Sqlite.resultCode(sql).orElseGet(sql::getSQLState);
        if (state != null && !state.isBlank() && !state.equals(FAILED_BATCH)) {
          Kind kind = byState(sql, state, chain);
          String constraint = Constraints.name(kind, chain).orElse(null);
          DatabaseFailure failure =
              new DatabaseFailure(kind, sql.getSQLState(), constraint, exception);
          return Optional.of(new Diagnosis(failure, sql));
        }
      }
    }
    SQLException sql = Causes.first(chain, SQLException.class).orElse(null);
    if (sql == null && chain.stream().noneMatch(Diagnosis::isPersistence)) {
      return Optional.empty();
    }
    return Optional.of(
        new Diagnosis(new DatabaseFailure(withoutState(chain), null, null, exception), sql));
  }

  private static boolean isPersistence(Throwable link) {
    return Types.isA(link, PERSISTENCE) || byClass(link).isPresent();
  }

  private static Kind byState(SQLException sql, String state, List<Throwable> chain) {
    Kind kind = SqlStates.kind(state, sql.getErrorCode()).orElse(Kind.UNEXPECTED);
    StackTraceElement[] frames = Causes.frames(sql);
    // An unbound parameter, or getInt on text.
    boolean misusedDriver = kind == Kind.INVALID_VALUE && Postgres.isRaisedByDriver(sql);
    boolean noDriver =
        frames.length > 0 && frames[0].getClassName().equals("java.sql.DriverManager");
    return misusedDriver || noDriver || isUseAfterClose(sql, state, chain) ? Kind.UNEXPECTED : kind;
  }

  /**
   * A connection that the program closed has the same state as one that died earlier. It died if an
   * I/O error is behind it, or if it came from a pool, which would have refused the call itself.
   */
  private static boolean isUseAfterClose(SQLException sql, String state, List<Throwable> chain) {
    return (state.equals("08003") || (state.equals("08000") && sql.getErrorCode() == 1220))
        && Causes.first(chain, IOException.class).isEmpty()
        && !Frames.isUnder(sql, POOLS);
  }

  private static Kind withoutState(List<Throwable> chain) {
    for (Throwable link : chain) {
      Optional<Kind> kind = byClass(link);
      if (Hibernate.isDetachedEntity(link, Causes.message(link))) {
        return Kind.UNEXPECTED;
      } else if (kind.isPresent()) {
        // Whoever wraps a "no result" says that it was not the client's record that is missing.
        return kind.get() == Kind.NOT_FOUND && link != chain.get(0) ? Kind.UNEXPECTED : kind.get();
      } else if (WildFly.isPoolExhausted(Causes.message(link))) {
        return Kind.UNAVAILABLE;
      } else if (Hibernate.isMissingValue(link, Causes.message(link))) {
        return Kind.NOT_NULL;
      }
    }
    return Payara.isPoolExhausted(chain.get(chain.size() - 1)) ? Kind.UNAVAILABLE : Kind.UNEXPECTED;
  }

  private static Optional<Kind> byClass(Throwable link) {
    Kind kind = null;
    for (Class<?> type = link.getClass(); type != null && kind == null; ) {
      kind = BY_CLASS.get(type.getName());
      type = type.getSuperclass();
    }
    return Optional.ofNullable(kind);
  }

  /** Whether a commit may have worked although it failed. */
  boolean isOutcomeUnknown() {
    String state = failure.sqlState().orElse("");
    return state.equals("08007")
        || state.equals("40003")
        || (sql != null && failure.kind() == Kind.UNAVAILABLE && Frames.isUnder(sql, COMMITS));
  }

  /** What a filter may be written for. */
  public List<Throwable> exceptions() {
    return sql == null ? List.of(failure) : List.of(failure, sql);
  }
}
