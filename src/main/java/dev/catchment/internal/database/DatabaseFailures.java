package dev.catchment.internal.database;

import dev.catchment.DatabaseFailure;
import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.support.reflect.Causes;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the database failure somewhere behind an exception. */
public final class DatabaseFailures {
  private static final Set<Kind> VIOLATIONS = Set.of(Kind.UNIQUE, Kind.FOREIGN_KEY, Kind.CHECK);

  /** A failure, and the SQLException that showed it. */
  public record Diagnosis(DatabaseFailure failure, @Nullable SQLException sql) {
    /** What a filter may be written for. */
    public List<Throwable> exceptions() {
      return sql == null ? List.of(failure) : List.of(failure, sql);
    }
  }

  private DatabaseFailures() {}

  /** Empty if no database is involved. */
  public static Optional<Diagnosis> find(Throwable exception) {
    try {
      return diagnose(exception, Causes.behind(exception));
    } catch (Throwable brokenException) {
      return Optional.empty(); // so it is logged as an unexpected failure
    }
  }

  private static Optional<Diagnosis> diagnose(Throwable exception, List<Throwable> chain) {
    // The outermost state decides: "transaction is aborted" may have an earlier, unrelated error as
    // its cause. Pools and batches put exceptions without a state in front.
    for (Throwable link : chain) {
      if (link instanceof DatabaseFailure given) {
        SQLException sql = Causes.first(Causes.behind(given), SQLException.class).orElse(null);
        return Optional.of(new Diagnosis(given, sql));
      } else if (link instanceof SQLException sql) {
        String state = SqlExceptions.state(sql);
        if (!state.isBlank()) {
          Kind kind = SqlExceptions.kind(sql, state, chain);
          String constraint = VIOLATIONS.contains(kind) ? SqlExceptions.constraint(chain) : null;
          return Optional.of(
              new Diagnosis(
                  new DatabaseFailure(kind, sql.getSQLState(), constraint, exception), sql));
        }
      }
    }
    SQLException sql = Causes.first(chain, SQLException.class).orElse(null);
    if (sql == null && !Causes.any(chain, Persistence::isFailure)) {
      return Optional.empty();
    }
    return Optional.of(
        new Diagnosis(new DatabaseFailure(withoutState(chain), null, null, exception), sql));
  }

  private static Kind withoutState(List<Throwable> chain) {
    for (Throwable link : chain) {
      Kind kind = Persistence.kind(link).orElse(null);
      if (kind != null) {
        // Whoever wraps a "no result" says that it was not the client's record that is missing.
        return kind == Kind.NOT_FOUND && link != chain.get(0) ? Kind.UNEXPECTED : kind;
      } else if (Pools.isExhausted(link)) {
        return Kind.UNAVAILABLE;
      }
    }
    return Kind.UNEXPECTED;
  }
}
