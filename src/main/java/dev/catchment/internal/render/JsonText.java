package dev.catchment.internal.render;

import dev.catchment.internal.support.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON (RFC 8259) into the plain values of {@link Json}. No library can be counted on for
 * that.
 */
public final class JsonText {
  private static final Pattern SCALAR =
      Pattern.compile("true|false|null|-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][-+]?\\d++)?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[\"\\\\/bfnrt]|u\\p{XDigit}{4})");

  private final String text;
  private int at;

  private JsonText(String text) {
    this.text = text;
  }

  /**
   * Throws {@link IllegalArgumentException} for text that is not one JSON value, or is past a
   * limit.
   */
  public static @Nullable Object read(String text) {
    JsonText reader = new JsonText(text);
    Object value = reader.value(1);
    reader.skipSpace();
    if (reader.at < text.length()) {
      throw new IllegalArgumentException("There is more after the JSON value");
    }
    return value;
  }

  private @Nullable Object value(int depth) {
    if (takes('{')) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      each(
          '}',
          depth,
          () -> {
            expect('"');
            String name = string();
            expect(':');
            map.put(name, value(depth + 1));
          });
      return Collections.unmodifiableMap(map);
    } else if (takes('[')) {
      List<@Nullable Object> list = new ArrayList<>();
      each(']', depth, () -> list.add(value(depth + 1)));
      return Collections.unmodifiableList(list);
    } else if (takes('"')) {
      return string();
    }
    String scalar = match(SCALAR);
    return switch (scalar) {
      case "true" -> true;
      case "false" -> false;
      case "null" -> null;
      default -> number(scalar);
    };
  }

  private void each(char end, int depth, Runnable item) {
    Json.checkDepth(depth);
    if (!takes(end)) {
      do {
        item.run();
      } while (takes(','));
      expect(end);
    }
  }

  /** The rest of a string, after its opening quote. */
  private String string() {
    StringBuilder string = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) >= ' ') {
      string.append(text.charAt(at) == '\\' ? unescaped(match(ESCAPE)) : text.charAt(at++));
    }
    if (!text.startsWith("\"", at)) {
      throw malformed();
    }
    at++;
    return string.toString();
  }

  private static char unescaped(String escape) {
    return escape.length() > 2
        ? (char) Integer.parseInt(escape.substring(2), 16)
        : "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(escape.charAt(1)));
  }

  private static Number number(String digits) {
    if (digits.length() > Text.LIMIT) { // parsing takes quadratic time
      throw new IllegalArgumentException("A number has more than " + Text.LIMIT + " digits");
    } else if (!digits.matches("-?\\d{1,18}")) {
      return new BigDecimal(digits);
    }
    long whole = Long.parseLong(digits);
    if (whole == (int) whole) {
      return (int) whole;
    }
    return whole;
  }

  private String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      throw malformed();
    }
    at = matcher.end();
    return matcher.group();
  }

  private void expect(char wanted) {
    if (!takes(wanted)) {
      throw malformed();
    }
  }

  private boolean takes(char wanted) {
    skipSpace();
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private void skipSpace() {
    while (at < text.length() && " \t\n\r".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException("The JSON is not well-formed at character " + (at + 1));
  }
}
