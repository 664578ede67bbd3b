package dev.catchment.internal.body;

import dev.catchment.internal.body.BodyObjects.Found;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One member of the body, with its names in {@linkplain Names#comparable comparable} form.
 *
 * @param outer the name of the object or the list that it is in, which is empty at the root
 * @param own its own name, which is empty for an element of a list
 */
public record SentMember(
    Found owner, PathStep step, String outer, String own, @Nullable Object value) {
  /**
   * The ways in which a database may write the value. There are none for null, and for a value that
   * is not simple.
   */
  public List<String> spellings() {
    return Values.spellings(value);
  }

  /**
   * Its names as seen from outside its owner, such as {@code teamid} for {@code team.id} and {@code
   * teams[0].id}.
   */
  List<String> qualifiedNames() {
    return outer.isEmpty() ? List.of() : List.of(outer + own, Names.singular(outer) + own);
  }
}
