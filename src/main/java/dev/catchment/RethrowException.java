package dev.catchment;

import jakarta.ejb.ApplicationException;
import java.util.Objects;

/** Thrown by an {@link ExceptionFilter} to give the next filter its turn. It has no stack trace. */
@ApplicationException
public final class RethrowException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Passes the same exception on. */
  public RethrowException() {
    super(null, null, false, false);
  }

  /**
   * Passes another exception on. The log keeps the one that it replaces.
   *
   * @param replacement what the remaining filters and the default mapping get
   */
  public RethrowException(Throwable replacement) {
    super(null, Objects.requireNonNull(replacement, "replacement"), false, false);
  }
}
