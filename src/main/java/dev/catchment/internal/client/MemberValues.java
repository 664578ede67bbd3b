package dev.catchment.internal.client;

import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts a member of a problem by way of its text, because XML has nothing but text. */
public final class MemberValues {

  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.ofEntries(
          Map.entry(Boolean.class, MemberValues::bool),
          Map.entry(BigDecimal.class, MemberValues::decimal),
          Map.entry(BigInteger.class, MemberValues::whole),
          Map.entry(Long.class, text -> decimal(text).longValueExact()),
          Map.entry(Integer.class, text -> decimal(text).intValueExact()),
          Map.entry(Short.class, text -> decimal(text).shortValueExact()),
          Map.entry(Byte.class, text -> decimal(text).byteValueExact()),
          Map.entry(Double.class, text -> finite(decimal(text).doubleValue())),
          Map.entry(Float.class, text -> finite(decimal(text).floatValue())),
          Map.entry(UUID.class, UUID::fromString),
          Map.entry(ZoneId.class, ZoneId::of),
          Map.entry(ZoneOffset.class, ZoneOffset::of));

  private MemberValues() {}

  /** As RFC 9457 asks, a value of the wrong type is ignored. */
  @SuppressWarnings("unchecked") // the class of a primitive type is a Class of its wrapper
  public static <T> Optional<T> convert(@Nullable Object value, Class<T> wanted) {
    Class<T> type = (Class<T>) Types.boxed(wanted);
    if (value == null || type.isInstance(value)) {
      return Optional.ofNullable(type.cast(value));
    } else if (!isScalar(value)) {
      return Optional.empty();
    }
    String text = value instanceof Enum<?> constant ? constant.name() : value.toString();
    try {
      return Optional.ofNullable(
          type.cast(type == String.class ? text : parse(text.strip(), type)));
    } catch (ReflectiveOperationException | RuntimeException ofAnotherType) {
      return Optional.empty();
    }
  }

  private static boolean isScalar(Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Enum
        || value instanceof UUID
        || isTime(value.getClass());
  }

  private static boolean isTime(Class<?> type) {
    return type.getPackageName().equals("java.time");
  }

  private static @Nullable Object parse(String text, Class<?> type)
      throws ReflectiveOperationException {
    Function<String, Object> parser = PARSERS.get(type);
    if (parser != null) {
      return parser.apply(text);
    } else if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(text))
          .findFirst()
          .orElse(null);
    }
    return isTime(type) ? type.getMethod("parse", CharSequence.class).invoke(null, text) : null;
  }

  private static Boolean bool(String text) {
    require(text.equals("true") || text.equals("false"));
    return Boolean.valueOf(text);
  }

  /** The length is limited because parsing a number takes quadratic time. */
  private static BigDecimal decimal(String text) {
    require(text.length() <= Text.LIMIT);
    return new BigDecimal(text);
  }

  /** An exponent such as that of {@code 1e999999999} would take minutes to apply. */
  private static BigInteger whole(String text) {
    BigDecimal number = decimal(text);
    require(Math.abs((long) number.scale()) <= Text.LIMIT);
    return number.toBigIntegerExact();
  }

  private static Number finite(Number number) {
    require(Double.isFinite(number.doubleValue()));
    return number;
  }

  private static void require(boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException("The value does not fit the type");
    }
  }
}
