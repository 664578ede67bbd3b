package dev.catchment.internal.support.text;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** JSON Pointers in their URI fragment form (RFC 6901, section 6). */
public final class Pointers {
  private static final String UNESCAPED = "!$&'()*+,;=:@?";

  private Pointers() {}

  public static String of(List<String> path) {
    StringBuilder pointer = new StringBuilder("#");
    for (String step : path) {
      // What is past the limit need not be escaped to know that it does not fit.
      String start = step.substring(0, Math.min(step.length(), Text.LIMIT));
      String escaped = Text.uri(start.replace("~", "~0").replace("/", "~1"), UNESCAPED);
      if (pointer.length() + escaped.length() >= Text.LIMIT) {
        break; // a pointer to an ancestor is still true
      }
      pointer.append('/').append(escaped);
    }
    return pointer.toString();
  }

  /** The names and indexes of a pointer in either form. */
  public static List<String> steps(String pointer) {
    return Arrays.stream(decoded(asFragment(pointer)).split("/", -1))
        .skip(1)
        .map(step -> step.replace("~1", "/").replace("~0", "~"))
        .toList();
  }

  private static String decoded(String fragment) {
    try {
      return URLDecoder.decode(fragment.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      return fragment;
    }
  }

  /** Of a pointer in either form, with or without its first slash. */
  public static String asFragment(String pointer) {
    if (pointer.startsWith("#")) {
      return pointer;
    }
    return (pointer.isEmpty() || pointer.startsWith("/") ? "#" : "#/")
        + Text.uri(pointer, UNESCAPED + "/");
  }
}
