package dev.catchment.internal.redaction;

import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the exception that is logged in the place of one that may not be printed as it is. */
final class PrintableCopy {
  private PrintableCopy() {}

  /**
   * Prints as {@code text}. It is of the original's class wherever that class can be made to,
   * because a structured log takes the type from the object.
   */
  static Throwable of(
      Class<?> type, String text, StackTraceElement[] frames, @Nullable Throwable cause) {
    Throwable copy = ofClass(type, text, cause).orElseGet(() -> new Plain(text, cause));
    copy.setStackTrace(frames);
    return copy;
  }

  /**
   * As in deserialization, only the constructor of {@link Throwable} is run, and none of the
   * class's.
   */
  private static Optional<Throwable> ofClass(
      Class<?> type, String text, @Nullable Throwable cause) {
    String name = type.getName();
    if (!text.equals(name) && !text.startsWith(name + ": ")) {
      return Optional.empty();
    }
    try {
      Class<?> factory =
          Class.forName(
              "sun.reflect.ReflectionFactory", true, ClassLoader.getPlatformClassLoader());
      Constructor<?> constructor =
          (Constructor<?>)
              factory
                  .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                  .invoke(
                      factory.getMethod("getReflectionFactory").invoke(null),
                      type,
                      Throwable.class.getConstructor(String.class, Throwable.class));
      String message = text.equals(name) ? null : text.substring(name.length() + 2);
      Throwable copy = (Throwable) constructor.newInstance(message, cause);
      // The class's own fields are empty, which its own ways of printing may not expect.
      copy.printStackTrace(new PrintWriter(Writer.nullWriter()));
      return Optional.of(copy).filter(made -> printsAs(made, text) && made.getCause() == cause);
    } catch (Throwable unwilling) {
      return Optional.empty();
    }
  }

  /** Formatters differ in which of these methods they call. */
  static boolean printsAs(Throwable exception, String text) {
    try {
      String message = exception.getMessage();
      return text.equals(exception.toString())
          && (message == null || text.contains(message))
          // Frames that a class makes up itself may be others, or throw, when the logger asks.
          && exception.getClass().getMethod("getStackTrace").getDeclaringClass() == Throwable.class
          && exception.getCause() != exception;
    } catch (Throwable brokenException) {
      return false;
    }
  }

  @SuppressWarnings("OverrideThrowableToString") // the text has the original's class name
  private static final class Plain extends Throwable {
    private static final long serialVersionUID = 1;

    Plain(String text, @Nullable Throwable cause) {
      super(text, cause);
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }

    @Override
    public String toString() {
      return String.valueOf(getMessage());
    }
  }
}
