package dev.catchment.internal.rules;

import dev.catchment.Problem;
import dev.catchment.internal.support.text.Text;

/**
 * The {@code code} of each problem that Catchment classifies. Clients branch on these, so none is
 * ever renamed. {@code docs/codes.md} describes each.
 */
public enum ProblemCode {
  NOT_FOUND,
  METHOD_NOT_ALLOWED,
  NOT_ACCEPTABLE,
  UNSUPPORTED_MEDIA_TYPE,
  MALFORMED_REQUEST,
  MALFORMED_URI,
  BAD_PARAMETER,
  MISSING_BODY,
  MALFORMED_BODY,
  UNKNOWN_CHARSET,
  MALFORMED_MULTIPART,
  MALFORMED_PART,
  UNSUPPORTED_PART_TYPE,
  TOO_LARGE,
  VALIDATION_FAILED,
  UNAUTHENTICATED,
  ACCESS_DENIED,
  DUPLICATE,
  STALE_UPDATE,
  MISSING_VALUE,
  BROKEN_REFERENCE,
  REJECTED_DATA,
  INVALID_DATA,
  RECORD_NOT_FOUND,
  STORAGE_UNAVAILABLE,
  STORAGE_CONTENTION,
  STORAGE_TIMEOUT,
  OUTCOME_UNKNOWN,
  OVERLOADED,
  TIMEOUT,
  UPSTREAM_FAILED,
  UPSTREAM_TIMEOUT,
  INTERNAL_ERROR;

  private final String text = Text.hyphenated(this);

  public Problem problem(int status) {
    return Problem.of(status).with("code", text);
  }
}
