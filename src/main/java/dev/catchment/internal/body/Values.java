package dev.catchment.internal.body;

import dev.catchment.internal.support.reflect.Types;
import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares a value of the body with one that the application or a database has. It serves one
 * failure.
 */
final class Values {
  static final String NO_KEY = "";
  private static final int MAX_SCALE = 6;

  /** A validator may report a collection once for each of its elements. */
  private final IdentityHashMap<Collection<?>, String> keysOfCollections = new IdentityHashMap<>();

  private final boolean hasJsonP = Types.isPresent("jakarta.json.JsonValue");

  /** A simple value of JSON-P as the application takes it out, and any other value itself. */
  @Nullable Object plain(@Nullable Object value) {
    if (!hasJsonP || !(value instanceof JsonValue json)) {
      return value;
    }
    return switch (json.getValueType()) {
      case STRING -> ((JsonString) json).getString();
      case NUMBER -> ((JsonNumber) json).bigDecimalValue();
      case TRUE -> true;
      case FALSE -> false;
      case NULL -> null;
      case OBJECT, ARRAY -> json;
    };
  }

  /**
   * Whether a reader makes a new object for this value, so that its identity shows where it came
   * from. The JDK hands out one object for many others, such as small numbers, whole hours and
   * empty lists.
   */
  static boolean hasIdentity(@Nullable Object value, BodyObjects objects) {
    if (value instanceof BigDecimal decimal) {
      boolean whole = decimal.scale() == 0 && decimal.abs().compareTo(BigDecimal.TEN) <= 0;
      return decimal.signum() < 0 || (decimal.signum() > 0 && !whole);
    } else if (value instanceof Number number) {
      return Math.abs(number.doubleValue()) > 128;
    } else if (value instanceof String text) {
      return !text.isEmpty();
    } else if (objects.find(value).isPresent()) {
      return !(value instanceof Map<?, ?> map && map.isEmpty())
          && !(value instanceof Collection<?> elements && elements.isEmpty());
    }
    return value instanceof UUID
        || value instanceof URI
        || value instanceof Date
        || value instanceof byte[]
        || (value instanceof Temporal && !(value instanceof LocalTime));
  }

  /**
   * A simple value as text, so that the {@code 5} of a map equals an {@code int}, and {@code "RED"}
   * an enum's constant. It is empty for a class from outside the JDK, whose {@code toString()}
   * might run a query.
   */
  static Optional<String> text(@Nullable Object value) {
    if (value instanceof Enum<?> constant) {
      return Optional.of(constant.name());
    } else if (value == null
        || value instanceof Collection
        || value instanceof Map
        || value.getClass().getClassLoader() != null) {
      return Optional.empty();
    }
    String text = value.toString();
    boolean whole = (value instanceof Double || value instanceof Float) && text.endsWith(".0");
    return Optional.of(whole ? text.substring(0, text.length() - 2) : text);
  }

  /**
   * The ways in which a database may write a simple value: a time has its seconds or their
   * fraction, and a number its column's scale.
   */
  static List<String> spellings(@Nullable Object value) {
    String text = text(value).orElse(null);
    if (text == null) {
      return List.of();
    } else if (value instanceof LocalDateTime || value instanceof LocalTime) {
      return Stream.of("", ":00", ".000000", ":00.000000")
          .map(text.replace('T', ' ')::concat)
          .toList();
    } else if (value instanceof Number) {
      String start = text.contains(".") ? text : text + ".";
      return IntStream.rangeClosed(0, MAX_SCALE)
          .mapToObj(zeros -> zeros == 0 ? text : start + "0".repeat(zeros))
          .toList();
    }
    return List.of(text);
  }

  /**
   * A text that equal values have in common, or {@link #NO_KEY} unless the value is null, simple or
   * a collection of simple ones. It is a string, because a hash map stays fast for strings that a
   * client has made to collide.
   */
  String key(@Nullable Object value) {
    if (value instanceof Collection<?> elements && BodyObjects.isLoaded(elements)) {
      return keysOfCollections.computeIfAbsent(elements, this::keyOfElements);
    }
    return value == null ? "null" : text(value).map(text -> "=" + text).orElse(NO_KEY);
  }

  private String keyOfElements(Collection<?> elements) {
    List<Optional<String>> texts = elements.stream().map(element -> text(plain(element))).toList();
    return texts.stream().allMatch(Optional::isPresent)
        ? texts.size() + " with the hash " + texts.hashCode()
        : NO_KEY;
  }
}
