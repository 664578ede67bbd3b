package dev.catchment.internal.mapping.input;

import dev.catchment.internal.reflect.Types;
import dev.catchment.internal.unwrap.Causes;
import dev.catchment.internal.vendor.Jackson;
import dev.catchment.internal.vendor.Yasson;
import jakarta.ws.rs.BadRequestException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A request body that could not be read. The same exceptions elsewhere are the server's fault. */
public final class UnreadableInput extends BadRequestException {
  private static final long serialVersionUID = 1;

  /** What readers throw at bad input. */
  private static final Set<String> PARSERS =
      Set.of(
          "jakarta.json.JsonException",
          "jakarta.json.bind.JsonbException",
          Jackson.EXCEPTION,
          "jakarta.xml.bind.UnmarshalException",
          "javax.xml.stream.XMLStreamException",
          "org.xml.sax.SAXParseException",
          "jakarta.ws.rs.core.NoContentException",
          "java.io.CharConversionException",
          "java.io.EOFException",
          "java.util.zip.ZipException",
          "java.lang.NumberFormatException");

  /** What is wrong; each has a sentence under {@code input.<name>}. */
  public enum Reason {
    EMPTY,
    CHARSET,
    MALFORMED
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

  /** Whether a reader's exception is about the input, rather than the class that it fills. */
  public static boolean blamesInput(Throwable exception) {
    List<Throwable> causes = Causes.of(exception);
    if (Causes.first(causes, StackOverflowError.class).isPresent()) {
      return true; // nested too deep
    }
    return causes.stream()
            .anyMatch(
                cause -> Types.isA(cause, PARSERS) || Yasson.isThrownByParser(Causes.frames(cause)))
        && causes.stream()
            .noneMatch(
                cause ->
                    cause instanceof Error
                        || Jackson.blamesClass(cause)
                        || Yasson.blamesClass(Causes.message(cause)));
  }

  Reason reason() {
    return reason;
  }

  List<String> path() {
    return path;
  }

  Type expected() {
    return expected;
  }
}
