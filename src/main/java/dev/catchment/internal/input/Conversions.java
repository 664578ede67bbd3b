package dev.catchment.internal.input;

import dev.catchment.internal.request.DeclaredParameter;
import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells what a parameter should have been, by the parser that has refused it. The frames show which
 * that was; the declared type alone would not, since the application may convert it in any way.
 */
public record Conversions(InputBlame blame, ClassLoader loader) {
  private static final Pattern JDK =
      Pattern.compile("(java\\.(lang|math|util|time(\\.\\w+)?)|jdk\\.internal\\.math)\\.[^.]+");

  /** How the JDK quotes a number that is too large. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:For input string: |Value out of range\\. Value:)\"([-+]?\\d+)\"(?: Radix:10)?");

  Expected expected(Throwable failure, Parameter parameter, Request request) {
    Throwable root = Causes.root(failure);
    List<StackTraceElement> frames = List.of(Causes.frames(root));
    Class<?> parsed = parsed(frames).orElse(Object.class);
    if (blame.thrownByApplication(failure).isEmpty()) {
      Matcher number = NUMBER.matcher(Causes.message(root));
      return Scalars.of(parsed, number.matches() ? number.group(1) : "");
    }
    // The application may parse a part of the text, or spell a number or a constant otherwise.
    Class<?> declared = declaredType(parameter, request);
    if (declared.isEnum() && Frames.isUnder(root, List.of(declared.getName() + ".fromString"))) {
      return Expected.oneOf(declared, Conversions::spellings, text -> fromString(declared, text));
    }
    Expected expected = parsed == declared ? Scalars.of(parsed) : Expected.UNKNOWN;
    return expected.cause() == Expected.Cause.WRONG_FORMAT ? expected : Expected.UNKNOWN;
  }

  /** The type whose own parser has thrown, in its default format. */
  private Optional<Class<?>> parsed(List<StackTraceElement> frames) {
    if (frames.size() > 1 && frames.get(0).getClassName().equals(Enum.class.getName())) {
      return Types.load(frames.get(1).getClassName(), loader).filter(Class::isEnum);
    }
    List<StackTraceElement> inJdk =
        frames.stream().takeWhile(frame -> JDK.matcher(frame.getClassName()).matches()).toList();
    for (int i = inJdk.size() - 1; i >= 0; i--) {
      String name = inJdk.get(i).getClassName();
      Class<?> type = Types.load(name, null).orElse(Object.class);
      if (Scalars.of(type).cause() != Expected.Cause.INVALID_VALUE) {
        // A date's parse(text) calls its parse(text, formatter), which alone may have any format.
        boolean byDefault =
            !Scalars.isDate(type)
                || type == Instant.class
                || (i > 0 && inJdk.get(i - 1).getClassName().equals(name));
        return byDefault && type != Date.class && type != String.class
            ? Optional.of(type)
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static Class<?> declaredType(Parameter parameter, Request request) {
    List<Class<?>> types =
        DeclaredParameter.of(request).stream()
            .filter(declared -> declared.parameter().equals(parameter))
            .<Class<?>>map(DeclaredParameter::valueType)
            .distinct()
            .toList();
    return types.size() == 1 ? types.get(0) : Void.class;
  }

  private static Stream<?> spellings(Enum<?> constant) {
    Stream<Object> fields =
        Members.fields(constant.getDeclaringClass()).stream()
            .filter(
                field -> field.getType() == String.class && field.getDeclaringClass() != Enum.class)
            .flatMap(field -> Members.read(constant, field).stream());
    return Stream.concat(
        Stream.of(constant.toString()),
        Stream.concat(
            fields, Stream.of(constant.name(), constant.name().toLowerCase(Locale.ROOT))));
  }

  private static Optional<?> fromString(Class<?> type, Object text) {
    return Internals.attempt(type.getEnumConstants()[0], "fromString", text);
  }
}
