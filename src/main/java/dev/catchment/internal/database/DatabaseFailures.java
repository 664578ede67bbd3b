package dev.catchment.internal.database;

import dev.catchment.DatabaseFailure;
import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.spi.Code;
import dev.catchment.internal.spi.DatabaseVendor;
import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.spi.Vendors;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the database failure somewhere behind an exception. */
public record DatabaseFailures(Vendors vendors) {
  private static final Set<Kind> VIOLATIONS = Set.of(Kind.UNIQUE, Kind.FOREIGN_KEY, Kind.CHECK);

  /** A failure, and the SQLException that showed it. */
  public record Diagnosis(DatabaseFailure failure, @Nullable SQLException sql) {
    /** What a filter may be written for. */
    public List<Throwable> exceptions() {
      return sql == null ? List.of(failure) : List.of(failure, sql);
    }
  }

  /** Empty if no database is involved. */
  public Optional<Diagnosis> find(Throwable exception) {
    try {
      return diagnose(exception, Causes.behind(exception));
    } catch (Throwable brokenException) {
      return Optional.empty(); // so it is logged as an unexpected failure
    }
  }

  private Optional<Diagnosis> diagnose(Throwable exception, List<Throwable> chain) {
    // The outermost state decides: "transaction is aborted" may have an earlier, unrelated error as
    // its cause. Pools and batches put exceptions without a state in front.
    for (Throwable link : chain) {
      if (link instanceof DatabaseFailure given) {
        SQLException sql = Causes.first(Causes.behind(given), SQLException.class).orElse(null);
        return Optional.of(new Diagnosis(given, sql));
      } else if (link instanceof SQLException sql) {
        String state =
            vendors
                .first(DatabaseVendor.class, vendor -> vendor.state(sql))
                .orElseGet(sql::getSQLState);
        if (state != null && !state.isBlank()) {
          Kind kind = byState(sql, state, chain);
          String constraint = VIOLATIONS.contains(kind) ? constraint(chain) : null;
          return Optional.of(
              new Diagnosis(
                  new DatabaseFailure(kind, sql.getSQLState(), constraint, exception), sql));
        }
      }
    }
    SQLException sql = Causes.first(chain, SQLException.class).orElse(null);
    if (sql == null
        && !Causes.any(
            chain,
            link -> vendors.is(link, Meaning.PERSISTENCE) || vendors.kindOf(link).isPresent())) {
      return Optional.empty();
    }
    return Optional.of(
        new Diagnosis(new DatabaseFailure(withoutState(chain), null, null, exception), sql));
  }

  private Kind byState(SQLException sql, String state, List<Throwable> chain) {
    int code = sql.getErrorCode();
    Kind kind =
        vendors
            .kindOf(
                vendors
                    .first(DatabaseVendor.class, vendor -> vendor.cell(sql, state))
                    .orElse(state + "/" + code))
            .or(() -> vendors.kindOf(state))
            .or(() -> vendors.kindOf(stateClass(state)))
            .orElse(sql instanceof SQLTimeoutException ? Kind.TIMEOUT : Kind.UNEXPECTED);
    // An unbound parameter, or getInt on text.
    boolean misusedDriver = kind == Kind.INVALID_VALUE && vendors.is(sql, Meaning.RAISED_BY_DRIVER);
    boolean noDriver =
        state.equals("08001") && Frames.isFrom(sql, List.of("java.sql.DriverManager."));
    return misusedDriver || noDriver || isUseAfterClose(sql, state, chain) ? Kind.UNEXPECTED : kind;
  }

  static String stateClass(String state) {
    return state.length() == 5 ? state.substring(0, 2) : state;
  }

  /**
   * A connection that the program closed has the same state as one that died earlier. It died if an
   * I/O error is behind it, or if it came from a pool, which would have refused the call itself.
   */
  private boolean isUseAfterClose(SQLException sql, String state, List<Throwable> chain) {
    return (state.equals("08003") || vendors.is(sql, Meaning.CONNECTION_CLOSED))
        && Causes.first(chain, IOException.class).isEmpty()
        && !vendors.isUnder(sql, Code.POOL);
  }

  private Kind withoutState(List<Throwable> chain) {
    for (Throwable link : chain) {
      Kind kind =
          vendors
              .first(DatabaseVendor.class, vendor -> vendor.kind(link))
              .or(() -> vendors.kindOf(link))
              .orElse(null);
      if (kind != null) {
        // Whoever wraps a "no result" says that it was not the client's record that is missing.
        return kind == Kind.NOT_FOUND && link != chain.get(0) ? Kind.UNEXPECTED : kind;
      } else if (vendors.is(link, Meaning.POOL_EXHAUSTED)) {
        return Kind.UNAVAILABLE;
      }
    }
    return Kind.UNEXPECTED;
  }

  /** From a field if a driver has one, and else from a message. */
  private @Nullable String constraint(List<Throwable> chain) {
    return chain.stream()
        .flatMap(
            link -> vendors.first(DatabaseVendor.class, vendor -> vendor.constraint(link)).stream())
        .findFirst()
        .or(
            () ->
                chain.stream()
                    .filter(SQLException.class::isInstance)
                    .flatMap(this::constraintsInMessage)
                    .findFirst())
        .map(name -> name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT))
        .orElse(null);
  }

  private Stream<String> constraintsInMessage(Throwable link) {
    return vendors.constraintNames().stream()
        .map(pattern -> pattern.matcher(Causes.message(link)))
        .filter(Matcher::lookingAt)
        .map(matcher -> matcher.group(1));
  }
}
