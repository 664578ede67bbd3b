package dev.catchment.internal.input;

import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Pointers;
import dev.catchment.internal.support.text.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where in the request an entry of {@code errors} points: the members beside its detail and its
 * code. A path becomes a pointer only for an entry that is sent.
 */
public record ErrorLocation(@Nullable List<String> path, Map<String, Object> members) {
  public static final ErrorLocation ABOUT_REQUEST = new ErrorLocation(null, Map.of());

  /** The request as a whole, then the body, then the parameters. */
  public static final Comparator<ErrorLocation> ORDER =
      Comparator.<ErrorLocation>comparingInt(location -> location.members.size())
          .thenComparing(ErrorLocation::path, Comparator.nullsFirst(ErrorLocation::compare))
          .thenComparing(location -> (String) location.members.getOrDefault("parameter", ""))
          .thenComparing(location -> (String) location.members.getOrDefault("in", ""));

  public static ErrorLocation about(Parameter parameter) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("parameter", parameter.name());
    members.put("in", parameter.in());
    return new ErrorLocation(null, members);
  }

  public static ErrorLocation about(List<String> path) {
    return new ErrorLocation(path, Map.of());
  }

  static ErrorLocation at(long line, long column) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("line", line);
    members.put("column", column);
    return new ErrorLocation(null, members);
  }

  Map<String, Object> toEntry(Expected expected, Language language) {
    return toEntry(expected.detail(language), expected.cause().code());
  }

  public Map<String, Object> toEntry(String detail, String code) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("detail", Text.cut(detail, Text.LIMIT));
    entry.put("code", code);
    if (path != null) {
      entry.put("pointer", Pointers.of(path));
    }
    entry.putAll(members);
    return entry;
  }

  /** Step by step, with the index 2 before 10. */
  private static int compare(List<String> one, List<String> other) {
    for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
      String a = one.get(i);
      String b = other.get(i);
      if (!a.equals(b)) {
        int lengths = Integer.compare(digits(a), digits(b));
        return lengths == 0 ? a.compareTo(b) : lengths;
      }
    }
    return Integer.compare(one.size(), other.size());
  }

  /** The length of an index. A name comes after every index. */
  private static int digits(String step) {
    return step.length() < 10 && Text.isDigits(step, 0) ? step.length() : 10;
  }
}
