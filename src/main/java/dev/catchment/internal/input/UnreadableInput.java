package dev.catchment.internal.input;

import jakarta.ws.rs.BadRequestException;
import java.lang.reflect.Type;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Input that the client has made unreadable. {@link UnreadableInputRule} gives it its problem. Its
 * superclass is only for the application's code that catches it.
 */
public final class UnreadableInput extends BadRequestException {
  private static final long serialVersionUID = 1;

  /** What is wrong. Each reason has a code of its own. */
  public enum Reason {
    EMPTY,
    CHARSET,
    MALFORMED,
    MULTIPART,
    PART,
    PARAMETER
  }

  private final Reason reason;
  private final transient Type expected;
  private final transient @Nullable BadValue badValue;

  /** {@code badValue} is null where it is not yet known. */
  public UnreadableInput(
      Reason reason, Type expected, @Nullable BadValue badValue, @Nullable Throwable cause) {
    super(cause);
    this.reason = reason;
    this.expected = expected;
    this.badValue = badValue;
  }

  /** For a failure that has no place in a body. */
  UnreadableInput(Reason reason, Throwable cause) {
    this(reason, Object.class, null, cause);
  }

  public Reason reason() {
    return reason;
  }

  Optional<BadValue> badValue() {
    return Optional.ofNullable(badValue);
  }

  public Type expected() {
    return expected;
  }
}
