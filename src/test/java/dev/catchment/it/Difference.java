package dev.catchment.it;

import java.util.Set;

/**
 * The rows of the table in docs/migration.md, each with the parts of an outcome that it changes.
 */
enum Difference {
  ERROR_BODY("Error body", Part.BODY),
  STATUS("Status by fault", Part.STATUS, Part.BODY, Part.HEADERS, Part.JOURNAL),
  PARAMETER("Bad parameter", Part.STATUS, Part.BODY, Part.JOURNAL),
  UPSTREAM("Failed call", Part.STATUS, Part.BODY, Part.HEADERS, Part.JOURNAL),
  CACHING("Caching an error", Part.HEADERS, Part.BODY),
  CUT("Broken response", Part.STATUS, Part.BODY, Part.HEADERS, Part.JOURNAL),
  HELD("Unflushed output", Part.EARLY),
  RETURNED("Returned exception", Part.STATUS, Part.BODY, Part.JOURNAL),
  CHALLENGE("Challenge", Part.HEADERS, Part.BODY),
  EMPTY("Empty body", Part.STATUS, Part.BODY, Part.JOURNAL),
  OVERFLOW("Overflow", Part.STATUS, Part.BODY, Part.JOURNAL),
  AFTER_ERROR("Output after an error", Part.BODY, Part.JOURNAL),
  WRAPPERS("Wrappers", Part.JOURNAL);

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
    JOURNAL
  }

  final String row;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is
  final Set<Part> parts;

  Difference(String row, Part... parts) {
    this.row = row;
    this.parts = Set.of(parts);
  }
}
