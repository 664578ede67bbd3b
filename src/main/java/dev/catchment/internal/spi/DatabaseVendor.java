package dev.catchment.internal.spi;

import dev.catchment.DatabaseFailure.Kind;
import java.sql.SQLException;
import java.util.Optional;

/** A driver or a persistence provider, for what the {@link Catalog} cannot say of it. */
public interface DatabaseVendor extends Vendor {
  /** What stands in for the SQL state. It is blank if the next exception has to tell. */
  default Optional<String> state(SQLException exception) {
    return Optional.empty();
  }

  /**
   * The entry to look up in the table of states, in place of the exception's own state and code.
   */
  default Optional<String> cell(SQLException exception, String state) {
    return Optional.empty();
  }

  /** For an exception without a state, whose class stands for several kinds. */
  default Optional<Kind> kind(Throwable exception) {
    return Optional.empty();
  }

  /** The violated constraint, where an exception has a field for it. */
  default Optional<String> constraint(Throwable exception) {
    return Optional.empty();
  }

  /** Whether a look into this collection or map would run a query. */
  default boolean isUnloaded(Object collection) {
    return false;
  }
}
