package dev.catchment.it;

import java.util.Set;

/**
 * The rows of the table in docs/migration.md, each with the parts of an outcome that it changes.
 */
enum Difference {
  ERROR_BODY("Error body", Part.BODY),
  STATUS("Status by fault", Part.STATUS, Part.BODY, Part.JOURNAL),
  EVIDENCE("Fault in the server", Part.STATUS, Part.BODY, Part.JOURNAL),
  PARAMETER("Bad parameter", Part.STATUS, Part.BODY, Part.JOURNAL),
  UPSTREAM("Failed call", Part.STATUS, Part.BODY, Part.JOURNAL),
  CACHING("Caching an error", Part.HEADERS, Part.BODY),
  CUT("Broken response", Part.BODY, Part.JOURNAL),
  HELD("Unflushed output", Part.EARLY),
  RETURNED("Returned exception", Part.STATUS, Part.BODY, Part.JOURNAL),
  CHALLENGE("Challenge", Part.HEADERS, Part.BODY),
  EMPTY("Empty body", Part.STATUS, Part.BODY, Part.JOURNAL, Part.STEPS),
  OVERFLOW("Overflow", Part.STATUS, Part.BODY, Part.JOURNAL, Part.STEPS),
  AFTER_ERROR("Output after an error", Part.BODY, Part.JOURNAL, Part.STEPS),
  WRAPPERS("Wrappers", Part.JOURNAL, Part.STEPS);

  /** What is compared. */
  enum Part {
    STATUS,
    /** Without those of the body. */
    HEADERS,
    /** The bytes, the headers that describe them, and whether they came to their end. */
    BODY,
    /** Whether the start of the body had arrived when the application paused. */
    EARLY,
    /** What the application observed. */
    JOURNAL,
    /** The journal without repeats, and without the notes on how the request ended. */
    STEPS
  }

  final String row;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is
  final Set<Part> parts;

  Difference(String row, Part... parts) {
    this.row = row;
    this.parts = Set.of(parts);
  }

  /** Whether it may only change a request that fails without the jar too. */
  boolean isOfAFailure() {
    return this == STATUS || this == EVIDENCE || this == UPSTREAM || this == CUT;
  }
}
