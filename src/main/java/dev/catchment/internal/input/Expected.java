package dev.catchment.internal.input;

import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What was wanted in the place of a bad value, in the client's terms.
 *
 * @param text the key of the sentence, and {@code argument} its {@code {0}}
 */
public record Expected(Cause cause, String text, String argument) {
  /** Each is a {@code code} in {@code errors}. Clients branch on these, so none is ever renamed. */
  public enum Cause {
    MALFORMED,
    MISSING_BODY,
    WRONG_TYPE,
    WRONG_FORMAT,
    OUT_OF_RANGE,
    UNKNOWN_VALUE,
    UNKNOWN_MEMBER,
    INVALID_VALUE;

    public String code() {
      return Text.hyphenated(this);
    }
  }

  /** Wherever it is not certain what would have been taken. */
  public static final Expected UNKNOWN = new Expected(Cause.INVALID_VALUE, "input.value", "");

  static final Expected WELL_FORMED = new Expected(Cause.MALFORMED, "input.syntax", "");
  static final Expected BODY = new Expected(Cause.MISSING_BODY, "expected.body", "");
  static final Expected NO_MEMBER = new Expected(Cause.UNKNOWN_MEMBER, "expected.no-member", "");
  public static final Expected OBJECT = type("object");
  public static final Expected ARRAY = type("array");

  static Expected type(String name) {
    return new Expected(Cause.WRONG_TYPE, "expected." + name, "");
  }

  /**
   * An enum's names on the wire. Each is the first of a constant's spellings that is read as that
   * constant, and one that no spelling gives makes the whole list unknown.
   */
  public static Expected oneOf(
      Class<?> type, Function<Enum<?>, Stream<?>> spellings, Function<Object, Optional<?>> reader) {
    List<String> names = new ArrayList<>();
    for (Object constant : type.getEnumConstants()) {
      Optional<?> name =
          spellings
              .apply((Enum<?>) constant)
              .filter(spelling -> reader.apply(spelling).equals(Optional.of(constant)))
              .findFirst();
      if (name.isEmpty()) {
        return UNKNOWN;
      }
      names.add(name.get().toString());
    }
    return oneOf(names);
  }

  public static Expected oneOf(List<String> names) {
    return names.isEmpty()
        ? UNKNOWN
        : new Expected(Cause.UNKNOWN_VALUE, "expected.one-of", String.join(", ", names));
  }

  public String detail(Language language) {
    return language.text(text, argument);
  }
}
