package dev.catchment.internal.request;

import dev.catchment.internal.support.reflect.Members;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request parameter: its name on the wire, and where it is (query, path, header and so on). */
public record Parameter(String name, String in) {
  private static final Pattern ANNOTATION =
      Pattern.compile("jakarta\\.ws\\.rs\\.(Query|Path|Header|Cookie|Form|Matrix)Param");

  /** Empty unless the named annotation declares a parameter. */
  public static Optional<Parameter> of(String annotation, String name) {
    Matcher matcher = ANNOTATION.matcher(annotation);
    return matcher.matches()
        ? Optional.of(new Parameter(name, matcher.group(1).toLowerCase(Locale.ROOT)))
        : Optional.empty();
  }

  /** Empty unless one of the annotations declares a parameter. */
  public static Optional<Parameter> of(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      String type = annotation.annotationType().getName();
      if (ANNOTATION.matcher(type).matches()) {
        return Members.call(annotation, "value").flatMap(name -> of(type, "" + name));
      }
    }
    return Optional.empty();
  }

  @Override
  public String toString() {
    return in + " parameter " + name;
  }
}
