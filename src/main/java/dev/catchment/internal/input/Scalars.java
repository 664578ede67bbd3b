package dev.catchment.internal.input;

import dev.catchment.internal.input.Expected.Cause;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;

/** What the JDK's types of single values take, where a reader has its default rules. */
public final class Scalars {
  private static final String MOMENT = "yyyy-MM-dd'T'HH:mm:ssXXX";

  /** Without the sign. */
  private static final Map<Class<?>, Integer> BITS =
      Map.of(
          Byte.class,
          7,
          Short.class,
          15,
          Integer.class,
          31,
          OptionalInt.class,
          31,
          Long.class,
          63,
          OptionalLong.class,
          63);

  private static final Map<Class<?>, String> KINDS =
      Map.of(
          BigInteger.class, "whole",
          BigDecimal.class, "number",
          Double.class, "number",
          Float.class, "number",
          OptionalDouble.class, "number",
          Boolean.class, "boolean",
          String.class, "string");

  private static final Map<Class<?>, String> PATTERNS =
      Map.of(
          LocalDate.class, "yyyy-MM-dd",
          YearMonth.class, "yyyy-MM",
          LocalDateTime.class, "yyyy-MM-dd'T'HH:mm:ss",
          OffsetDateTime.class, MOMENT,
          ZonedDateTime.class, MOMENT,
          Instant.class, MOMENT,
          Date.class, MOMENT,
          LocalTime.class, "HH:mm:ss",
          OffsetTime.class, "HH:mm:ssXXX");

  private Scalars() {}

  /** An enum goes by the names of its constants. */
  public static Expected of(Class<?> given) {
    Class<?> type = Types.boxed(given);
    if (BITS.containsKey(type) || KINDS.containsKey(type)) {
      return Expected.type(KINDS.getOrDefault(type, "whole"));
    } else if (type.isEnum()) {
      return Expected.oneOf(Types.constantNames(type));
    } else if (type == UUID.class || type == Duration.class) {
      return new Expected(
          Cause.WRONG_FORMAT, type == UUID.class ? "expected.uuid" : "expected.duration", "");
    }
    return isDate(type) ? date(type, PATTERNS.getOrDefault(type, "")) : Expected.UNKNOWN;
  }

  /** The same, or the limit that the refused text is past. */
  public static Expected of(Class<?> type, String text) {
    return isWhole(text) ? limit(type, text).orElseGet(() -> of(type)) : of(type);
  }

  /** Whether the text is digits, with or without a sign. */
  static boolean isWhole(String text) {
    return Text.isDigits(text, text.startsWith("-") || text.startsWith("+") ? 1 : 0);
  }

  static boolean isDate(Class<?> type) {
    return PATTERNS.containsKey(type);
  }

  public static Expected date(Class<?> type, String pattern) {
    boolean time = type == LocalTime.class || type == OffsetTime.class;
    return new Expected(Cause.WRONG_FORMAT, time ? "expected.time" : "expected.date", pattern);
  }

  /**
   * Empty unless the number, as JSON or Java writes one, is too large for a type of whole numbers.
   */
  public static Optional<Expected> limit(Class<?> type, String number) {
    Integer bits = BITS.get(Types.boxed(type));
    if (bits == null || isWithin(number, bits)) {
      return Optional.empty();
    }
    long highest = Long.MAX_VALUE >>> (63 - bits);
    return Optional.of(
        number.startsWith("-")
            ? new Expected(Cause.OUT_OF_RANGE, "expected.at-least", String.valueOf(-highest - 1))
            : new Expected(Cause.OUT_OF_RANGE, "expected.at-most", String.valueOf(highest)));
  }

  /** How many digits always fit a type of whole numbers. Empty for any other type. */
  static Optional<Integer> safeDigits(Class<?> type) {
    return Optional.ofNullable(BITS.get(Types.boxed(type)))
        .map(bits -> (int) (bits * Math.log10(2)));
  }

  /**
   * Neither many digits nor a large exponent may keep the thread busy. So a double decides, except
   * next to the limit, where it is too coarse.
   */
  private static boolean isWithin(String number, int bits) {
    double excess = Math.abs(Double.parseDouble(number)) - Math.scalb(1d, bits);
    return Math.abs(excess) > 1
        ? excess < 0
        : number.length() < Text.LIMIT && new BigDecimal(number).toBigInteger().bitLength() <= bits;
  }
}
