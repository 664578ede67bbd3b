package dev.catchment;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A failure of the database, the same for every driver and persistence provider. Catchment makes
 * one for each {@code ExceptionFilter<DatabaseFailure>}; its cause is the exception that was
 * thrown. One that the application throws gets the status of its {@link Kind}.
 */
public final class DatabaseFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What went wrong. Later releases may add kinds. */
  public enum Kind {
    /** A unique, primary key or exclusion constraint was violated: 409. */
    UNIQUE,
    /** The row was changed since it was read: 409. */
    OPTIMISTIC_LOCK,
    /** A required value is missing: 400. */
    NOT_NULL,
    /** A referenced row is missing, or a deleted row is still referenced: 400. */
    FOREIGN_KEY,
    /** A check constraint, a trigger or another rule rejected the data: 400. */
    CHECK,
    /** A value is too long, out of range or not of its column's type: 400. */
    INVALID_VALUE,
    /** The row that was asked for does not exist: 404. */
    NOT_FOUND,
    /** The database cannot be reached, takes no writes or has no connection to spare: 503. */
    UNAVAILABLE,
    /** A deadlock, a serialization failure or a lock that was not granted: 503. */
    CONTENTION,
    /** A statement took too long: 503. */
    TIMEOUT,
    /** Invalid SQL, another programming error, or anything in doubt: 500. */
    UNEXPECTED
  }

  /** What went wrong. */
  private final Kind kind;

  /** The driver's SQL state. */
  private final @Nullable String sqlState;

  /** The violated constraint. */
  private final @Nullable String constraint;

  /**
   * Makes a failure, for example to test a filter with.
   *
   * @param kind what went wrong
   * @param sqlState the driver's SQL state, if it gave one
   * @param constraint the name of the violated constraint, if known
   * @param cause the exception that was thrown
   */
  public DatabaseFailure(
      Kind kind,
      @Nullable String sqlState,
      @Nullable String constraint,
      @Nullable Throwable cause) {
    super(Objects.requireNonNull(kind, "kind").name(), cause, true, false);
    this.kind = kind;
    this.sqlState = sqlState;
    this.constraint = constraint;
  }

  /**
   * What went wrong.
   *
   * @return the kind
   */
  public Kind kind() {
    return kind;
  }

  /**
   * The driver's SQL state.
   *
   * @return empty if there was none
   */
  public Optional<String> sqlState() {
    return Optional.ofNullable(sqlState);
  }

  /**
   * The name of the violated constraint, without schema and in lower case, because databases differ
   * in how they fold names.
   *
   * @return empty if the database did not name one
   */
  public Optional<String> constraint() {
    return Optional.ofNullable(constraint);
  }
}
