package dev.catchment.internal.support.text;

import java.util.List;

/** JSON Pointers in their URI fragment form (RFC 6901, section 6). */
public final class Pointers {
  private static final String SIGNS = "!$&'()*+,;=:@?";

  private Pointers() {}

  public static String of(List<String> path) {
    StringBuilder pointer = new StringBuilder("#");
    for (String step : path) {
      String escaped = Text.uri(step.replace("~", "~0").replace("/", "~1"), SIGNS);
      if (pointer.length() + escaped.length() >= Text.LIMIT) {
        break; // a pointer to an ancestor is still true
      }
      pointer.append('/').append(escaped);
    }
    return pointer.toString();
  }

  /** Of a pointer in either form, with or without its first slash. */
  public static String asFragment(String pointer) {
    if (pointer.startsWith("#")) {
      return pointer;
    }
    return (pointer.isEmpty() || pointer.startsWith("/") ? "#" : "#/")
        + Text.uri(pointer, SIGNS + "/");
  }
}
