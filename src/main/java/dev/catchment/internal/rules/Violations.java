package dev.catchment.internal.rules;

import dev.catchment.internal.support.reflect.Types;
import java.util.Set;

/** Jakarta Validation's exception, by its name, for the code that also runs without that API. */
public final class Violations {
  private static final String NAME = "jakarta.validation.ConstraintViolationException";
  private static final Set<String> NAMES = Set.of(NAME);

  private Violations() {}

  public static boolean isApiPresent() {
    return Types.isPresent(NAME);
  }

  /** Whether the exception has violated constraints, and with them the rejected values. */
  public static boolean areIn(Throwable exception) {
    return Types.isA(exception, NAMES);
  }
}
