package dev.catchment.internal.rules;

import dev.catchment.Problem;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Text;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code code} of each problem that Catchment classifies, with its default status and the key
 * of its detail. Clients branch on these, so none is ever renamed. {@code docs/codes.md} describes
 * each.
 */
public enum ProblemCode {
  NOT_FOUND(404, null),
  METHOD_NOT_ALLOWED(405, null),
  NOT_ACCEPTABLE(406, null),
  UNSUPPORTED_MEDIA_TYPE(415, null),
  MALFORMED_REQUEST(400, null),
  MALFORMED_URI(400, "input.uri"),
  BAD_PARAMETER(400, "input.parameter"),
  MISSING_BODY(400, "input.empty"),
  MALFORMED_BODY(400, "input.malformed"),
  UNKNOWN_CHARSET(400, "input.charset"),
  MALFORMED_MULTIPART(400, "input.multipart"),
  MALFORMED_PART(400, "input.part"),
  UNSUPPORTED_PART_TYPE(415, "input.part-type"),
  TOO_LARGE(413, "input.too-large"),
  VALIDATION_FAILED(400, null),
  UNAUTHENTICATED(401, null),
  ACCESS_DENIED(403, null),
  DUPLICATE(409, "database.unique"),
  STALE_UPDATE(409, "database.optimistic-lock"),
  MISSING_VALUE(400, "database.not-null"),
  BROKEN_REFERENCE(400, "database.foreign-key"),
  REJECTED_DATA(400, "database.check"),
  INVALID_DATA(400, "database.invalid-value"),
  RECORD_NOT_FOUND(404, "database.not-found"),
  STORAGE_UNAVAILABLE(503, "database.unavailable"),
  STORAGE_CONTENTION(503, "database.contention"),
  STORAGE_TIMEOUT(503, "database.timeout"),
  OUTCOME_UNKNOWN(503, "database.outcome-unknown"),
  OVERLOADED(503, "overload.503"),
  TIMEOUT(504, "overload.504"),
  UPSTREAM_FAILED(502, "upstream.502"),
  UPSTREAM_TIMEOUT(504, "upstream.504"),
  INTERNAL_ERROR(500, null);

  private final String text = Text.hyphenated(this);
  private final int defaultStatus;
  private final @Nullable String detailKey;

  ProblemCode(int defaultStatus, @Nullable String detailKey) {
    this.defaultStatus = defaultStatus;
    this.detailKey = detailKey;
  }

  /** Every code, as a reply spells it. */
  public static Set<String> allCodes() {
    return Stream.of(values())
        .map(code -> code.text)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public int defaultStatus() {
    return defaultStatus;
  }

  /**
   * Whether the code still holds at a status from a setting. It must blame the same party, and only
   * an unexpected failure is a 500.
   */
  public boolean fits(int status) {
    return this == INTERNAL_ERROR
        ? status == 500
        : status != 500 && status / 100 == defaultStatus / 100;
  }

  public Problem problem(int status) {
    return Problem.of(status).with("code", text);
  }

  /** The problem, with this code's detail if it has one. */
  public Verdict verdict(int status, Language language) {
    Verdict verdict = Verdict.of(problem(status));
    return detailKey == null ? verdict : verdict.withDetail(language, detailKey);
  }

  /** The same with the default status. */
  public Verdict verdict(Language language) {
    return verdict(defaultStatus, language);
  }
}
