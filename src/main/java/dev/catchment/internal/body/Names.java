package dev.catchment.internal.body;

/**
 * Compares the names of members, properties and columns, so that {@code last_name} is {@code
 * lastName}.
 */
public final class Names {
  private static final int MAX_LENGTH = 128;

  private Names() {}

  /**
   * Only the letters and digits, in lower case. A map's key can be of any length, and a long one is
   * no name.
   */
  public static String comparable(String name) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < name.length() && name.length() <= MAX_LENGTH; i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        letters.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return letters.toString();
  }

  /** A list is mostly named for its elements, as {@code roleIds} is. */
  static String singular(String name) {
    return name.endsWith("s") ? name.substring(0, name.length() - 1) : name;
  }
}
