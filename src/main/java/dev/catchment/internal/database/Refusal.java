package dev.catchment.internal.database;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.support.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * What a database or a persistence provider has said about data that it refused.
 *
 * @param table empty if it is not known
 * @param columns empty where only an index, a limit or the id of a missing row is known
 * @param index the unique index, where its columns are not known
 * @param values what it has quoted, if anything
 * @param limit the column's length, or 0 if it is not known
 */
public record Refusal(
    Reason reason,
    String table,
    List<String> columns,
    String index,
    Optional<Quoted> values,
    int limit) {
  /** Each is a {@code code} in {@code errors}. Clients branch on these, so none is ever renamed. */
  public enum Reason {
    DUPLICATE(Kind.UNIQUE),
    MISSING_VALUE(Kind.NOT_NULL),
    TOO_LONG(Kind.INVALID_VALUE),
    BROKEN_REFERENCE(Kind.FOREIGN_KEY);

    final Kind kind;

    Reason(Kind kind) {
      this.kind = kind;
    }

    public String code() {
      return Text.hyphenated(this);
    }
  }

  /**
   * The values of a key, joined as in the message. They cannot be split, since a value may contain
   * the separator.
   *
   * @param isCut whether the database has left out the end
   * @param ignoresCase whether the index is on {@code lower} or {@code upper} of a column
   */
  record Quoted(String text, String separator, boolean isCut, boolean ignoresCase) {
    private static final int MAX_STARTS = 32;

    /**
     * Whether the text has this value at the given position of a key with the given number of
     * columns.
     */
    boolean has(String value, int position, int columns) {
      if (position == 0) {
        return hasAt(0, value, columns == 1);
      }
      int at = text.indexOf(separator);
      for (int i = 0; at >= 0 && i < MAX_STARTS; i++, at = text.indexOf(separator, at + 1)) {
        if (hasAt(at + separator.length(), value, position == columns - 1)) {
          return true;
        }
      }
      return false;
    }

    private boolean hasAt(int start, String value, boolean isLast) {
      int end = start + value.length();
      if (end > text.length()) {
        return isCut
            && start < text.length()
            && text.regionMatches(ignoresCase, start, value, 0, text.length() - start);
      }
      return text.regionMatches(ignoresCase, start, value, 0, value.length())
          && (isLast ? end == text.length() && !isCut : text.startsWith(separator, end));
    }
  }
}
