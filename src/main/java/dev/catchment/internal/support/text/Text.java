package dev.catchment.internal.support.text;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Keeps anyone's text mere text, wherever it is put. */
public final class Text {
  /** The most characters in a detail or a message. */
  public static final int LIMIT = 4096;

  private static final String CUT = "… [cut]";
  private static final String REPLACEMENT = "\uFFFD";
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private Text() {}

  /** At most {@code limit} characters, with a mark at the end if there were more. */
  public static String cut(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int end = limit - CUT.length();
    return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + CUT;
  }

  /** For a log or a terminal: line breaks and other control characters become visible escapes. */
  public static String oneLine(String text) {
    return isPlain(text)
        ? text
        : replace(
            text,
            c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || isSurrogate(c),
            c ->
                switch (c) {
                  case '\n' -> "\\n";
                  case '\r' -> "\\r";
                  case '\t' -> "\\t";
                  default -> String.format("\\u%04x", c);
                });
  }

  /** For a JSON string, between its quotes. UTF-8 cannot hold a lone surrogate. */
  public static String json(String text) {
    return isPlain(text)
        ? text
        : replace(
            text,
            c -> c < ' ' || c == '"' || c == '\\' || isSurrogate(c),
            c -> {
              int known = "\"\\\b\f\n\r\t".indexOf(c);
              if (known >= 0) {
                return "\\" + "\"\\bfnrt".charAt(known);
              }
              return isSurrogate(c) ? REPLACEMENT : String.format("\\u%04x", c);
            });
  }

  /**
   * For a log record: in quotes, and unable to pose as the rest of the record or as one of its ids.
   */
  public static String quoted(String text) {
    return '"' + json(text).replace("Id=", "Id\\u003d") + '"';
  }

  /** For XML: without the characters that XML 1.0 forbids. */
  public static String xml(String text) {
    return replace(
        text,
        c ->
            (c < ' ' && c != '\t' && c != '\n' && c != '\r')
                || isSurrogate(c)
                || c == 0xFFFE
                || c == 0xFFFF,
        c -> REPLACEMENT);
  }

  /** For HTML, between tags or in a quoted attribute. */
  public static String html(String text) {
    return replace(xml(text), c -> "<>&\"'".indexOf(c) >= 0, c -> "&#" + c + ";");
  }

  /**
   * For a header's value: printable ASCII. Servers send only the low byte of other characters, and
   * that of U+010A is a line feed.
   */
  public static String header(String text) {
    return percentEncoded(replace(text, Character::isISOControl, c -> " "), c -> c > '~');
  }

  /** Percent-encodes all but letters, digits, {@code -._~} and the given characters. */
  public static String uri(String text, String allowed) {
    return percentEncoded(text, c -> "-._~".indexOf(c) < 0 && allowed.indexOf(c) < 0);
  }

  /** {@code not-null} for {@code NOT_NULL}, as in a code or the key of a setting. */
  public static String hyphenated(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether this is a token of RFC 9110, such as the name of a header. */
  public static boolean isToken(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isAsciiLetterOrDigit(c) && "!#$%&'*+-.^_`|~".indexOf(c) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether the text has digits from this index on, and nothing else. */
  public static boolean isDigits(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return from < text.length();
  }

  /** {@code unsafe} is asked about the bytes of UTF-8, and has to take all that are not ASCII. */
  private static String percentEncoded(String text, IntPredicate unsafe) {
    int safe = 0;
    while (safe < text.length()
        && (isAsciiLetterOrDigit(text.charAt(safe)) || !unsafe.test(text.charAt(safe)))) {
      safe++;
    }
    if (safe == text.length()) {
      return text;
    }
    StringBuilder encoded = new StringBuilder(6 * text.length() - 5 * safe);
    for (byte b :
        replace(text, Text::isSurrogate, c -> REPLACEMENT).getBytes(StandardCharsets.UTF_8)) {
      int c = Byte.toUnsignedInt(b);
      if (isAsciiLetterOrDigit(c) || !unsafe.test(c)) {
        encoded.append((char) c);
      } else {
        encoded.append('%').append(HEX.toHighHexDigit(c)).append(HEX.toLowHexDigit(c));
      }
    }
    return encoded.toString();
  }

  /** Whether it is printable ASCII without a quote or a backslash, as most texts are. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  private static boolean isAsciiLetterOrDigit(int c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  /** ASCII letters and digits are safe everywhere, and are not asked about. */
  private static String replace(String text, IntPredicate unsafe, IntFunction<String> substitute) {
    StringBuilder safe = null;
    int copied = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      int next = i + Character.charCount(c);
      if (!isAsciiLetterOrDigit(c) && unsafe.test(c)) {
        safe = safe == null ? new StringBuilder() : safe;
        safe.append(text, copied, i).append(substitute.apply(c));
        copied = next;
      }
      i = next;
    }
    return safe == null ? text : safe.append(text, copied, text.length()).toString();
  }
}
