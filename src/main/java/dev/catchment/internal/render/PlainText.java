package dev.catchment.internal.render;

import dev.catchment.internal.support.text.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text format: the status and title, and then one line for each member. */
final class PlainText {
  private PlainText() {}

  static String write(Map<String, @Nullable Object> members) {
    StringBuilder text = new StringBuilder();
    text.append(Text.oneLine(members.get("status") + " " + members.get("title"))).append('\n');
    members.forEach(
        (name, value) -> {
          if (isHeading(name, value)) {
            return;
          }
          text.append(Text.oneLine(name)).append(':');
          List<?> lines = name.equals("stacktrace") ? ("" + value).lines().toList() : null;
          if ((lines == null ? value : lines) instanceof List<?> items) {
            items.forEach(item -> text.append("\n  ").append(Text.oneLine(inline(item).strip())));
          } else {
            text.append(' ').append(Text.oneLine(inline(value)));
          }
          text.append('\n');
        });
    return text.toString();
  }

  /** Whether the heading already tells this member, or it tells nothing. */
  static boolean isHeading(String name, @Nullable Object value) {
    return name.equals("status")
        || name.equals("title")
        || (name.equals("type") && "about:blank".equals(value));
  }

  /** A plain value on one line. An entry of {@code errors} reads as a sentence. */
  static String inline(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      String rest =
          map.entrySet().stream()
              .filter(member -> !member.getKey().equals("detail"))
              .map(member -> member.getKey() + ": " + inline(member.getValue()))
              .collect(Collectors.joining(", "));
      return map.containsKey("detail")
          ? inline(map.get("detail")) + (rest.isEmpty() ? "" : " (" + rest + ")")
          : "{" + rest + "}";
    } else if (value instanceof List<?> list) {
      return list.stream().map(PlainText::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    return String.valueOf(value);
  }
}
