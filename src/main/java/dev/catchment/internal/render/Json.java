package dev.catchment.internal.render;

import dev.catchment.Problem;
import dev.catchment.internal.support.text.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes plain values as JSON: strings, numbers, booleans, null, lists and maps. */
public final class Json {
  /** The deepest nesting of lists and maps. */
  public static final int MAX_DEPTH = 64;

  private Json() {}

  public static String write(@Nullable Object value) {
    StringBuilder json = new StringBuilder(256);
    write(value, json);
    return json.toString();
  }

  /**
   * Writes what {@link PlainValues#membersOf} would give, without that map: most replies are JSON.
   */
  static String write(Problem problem, Map<String, @Nullable Object> extensions) {
    StringBuilder json = new StringBuilder(256);
    write(problem.type().toASCIIString(), json.append("{\"type\":"));
    write(problem.title(), json.append(",\"title\":"));
    json.append(",\"status\":").append(problem.status());
    problem.detail().ifPresent(detail -> write(detail, json.append(",\"detail\":")));
    problem.instance().ifPresent(uri -> write(uri.toASCIIString(), json.append(",\"instance\":")));
    for (Map.Entry<String, @Nullable Object> member : extensions.entrySet()) {
      write(member.getKey(), json.append(','));
      write(member.getValue(), json.append(':'));
    }
    return json.append('}').toString();
  }

  private static void write(@Nullable Object value, StringBuilder json) {
    String separator = "";
    if (value instanceof String text) {
      json.append('"').append(Text.json(text)).append('"');
    } else if (value instanceof Map<?, ?> map) {
      json.append('{');
      for (Map.Entry<?, ?> member : map.entrySet()) {
        write(String.valueOf(member.getKey()), json.append(separator));
        write(member.getValue(), json.append(':'));
        separator = ",";
      }
      json.append('}');
    } else if (value instanceof List<?> list) {
      json.append('[');
      for (Object element : list) {
        write(element, json.append(separator));
        separator = ",";
      }
      json.append(']');
    } else {
      json.append(value);
    }
  }

  public static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("It is nested more than " + MAX_DEPTH + " deep");
    }
  }
}
