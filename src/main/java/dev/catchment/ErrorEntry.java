package dev.catchment;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing to fix in a request: an entry of {@link Problem#errors()}. It is immutable. */
public final class ErrorEntry {
  private final @Nullable String pointer;
  private final @Nullable String parameter;
  private final String code;
  private final String detail;

  /** As RFC 9457 asks, a member of the wrong type is ignored. */
  ErrorEntry(Map<?, ?> members) {
    pointer = members.get("pointer") instanceof String text ? text : null;
    parameter = members.get("parameter") instanceof String text ? text : null;
    code = members.get("code") instanceof String text ? text : "";
    detail = members.get("detail") instanceof String text ? text : "";
  }

  /**
   * The place in the request's body.
   *
   * @return a JSON Pointer such as {@code #/stops/1}, if the entry has one
   */
  public Optional<String> pointer() {
    return Optional.ofNullable(pointer);
  }

  /**
   * The parameter that is wrong.
   *
   * @return its name on the wire, if the entry is about one
   */
  public Optional<String> parameter() {
    return Optional.ofNullable(parameter);
  }

  /**
   * The cause, for a program to branch on. It is the same in every language.
   *
   * @return for example {@code wrong-type}; the empty string if another service's entry has none
   */
  public String code() {
    return code;
  }

  /**
   * What is wrong, for a person to read.
   *
   * @return the text; the empty string if another service's entry has none
   */
  public String detail() {
    return detail;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ErrorEntry that
        && Objects.equals(pointer, that.pointer)
        && Objects.equals(parameter, that.parameter)
        && code.equals(that.code)
        && detail.equals(that.detail);
  }

  @Override
  public int hashCode() {
    return Objects.hash(pointer, parameter, code, detail);
  }

  @Override
  public String toString() {
    return (pointer().or(this::parameter).orElse("") + " " + detail + " (" + code + ")").strip();
  }
}
