package dev.catchment.internal.core.unwrap;

import jakarta.ws.rs.BadRequestException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that could not be read. The same exceptions elsewhere are the server's fault. */
public final class UnreadableInput extends BadRequestException {
  private static final long serialVersionUID = 1;

  /** What is wrong; each has a sentence under {@code input.<name>}. */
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
  private final transient List<String> path;

  /** {@code path} leads to the bad value; it is empty where that is not yet known. */
  public UnreadableInput(
      Reason reason, Type expected, List<String> path, @Nullable Throwable cause) {
    super(cause);
    this.reason = reason;
    this.expected = expected;
    this.path = List.copyOf(path);
  }

  /** For a failure that has no place in a body. */
  UnreadableInput(Reason reason, Throwable cause) {
    this(reason, Object.class, List.of(), cause);
  }

  public Reason reason() {
    return reason;
  }

  public List<String> path() {
    return path;
  }

  public Type expected() {
    return expected;
  }
}
