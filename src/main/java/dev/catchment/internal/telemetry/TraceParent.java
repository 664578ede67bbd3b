package dev.catchment.internal.telemetry;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code traceparent} header of W3C Trace Context. */
public final class TraceParent {
  /** Version ff and all-zero ids are invalid, and only versions after 00 may have more fields. */
  private static final Pattern VALID =
      Pattern.compile(
          "(?!ff|00.{53}.)[0-9a-f]{2}-(?!0{32})([0-9a-f]{32})-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}"
              + "(-[^,]*)?");

  private TraceParent() {}

  public static @Nullable String traceId(@Nullable String header) {
    Matcher matcher = header == null ? null : VALID.matcher(header);
    return matcher != null && matcher.matches() ? matcher.group(1) : null;
  }
}
