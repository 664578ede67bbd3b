package dev.catchment.internal.body;

/**
 * Compares the names of members, properties and columns, so that {@code last_name} is {@code
 * lastName}.
 */
public final class Names {
  private static final int MAX_LENGTH = 128;

  private Names() {}

  /**
   * The name's letters and digits, in lower case. It is empty for a very long name, such as a
   * client's key in a map.
   */
  public static String comparable(String name) {
    if (name.length() > MAX_LENGTH) {
      return "";
    }
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        letters.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return letters.toString();
  }

  /** The name of a list's element, such as {@code roleId} for {@code roleIds}. */
  static String singular(String name) {
    return name.endsWith("s") ? name.substring(0, name.length() - 1) : name;
  }
}
