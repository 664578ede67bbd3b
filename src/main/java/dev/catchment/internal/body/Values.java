package dev.catchment.internal.body;

import dev.catchment.internal.support.reflect.Types;
import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares a value of the body with one that the application or a database has. */
final class Values {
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
   * Whether the JVM may hand out this same object to unrelated code, so that its identity shows
   * nothing.
   */
  static boolean isShared(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.signum() >= 0 && decimal.compareTo(BigDecimal.TEN) <= 0;
    }
    return value == null
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Enum
        || "".equals(value)
        || (value instanceof Number number && Math.abs(number.doubleValue()) <= 128)
        || value == Collections.emptyList()
        || value == List.of();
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
   * What equal values have in common. It is empty unless the value is null, simple, or a collection
   * of simple ones.
   */
  Optional<Object> key(@Nullable Object value) {
    if (value == null) {
      return Optional.of(Void.TYPE);
    } else if (value instanceof Collection<?> elements && BodyObjects.isLoaded(elements)) {
      List<Optional<String>> texts =
          elements.stream().map(element -> text(plain(element))).toList();
      return texts.contains(Optional.<String>empty()) ? Optional.empty() : Optional.of(texts);
    }
    return text(value).map(text -> text);
  }
}
