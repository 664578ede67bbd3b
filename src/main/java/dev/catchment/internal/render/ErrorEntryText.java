package dev.catchment.internal.render;

import dev.catchment.internal.support.text.Language;
import dev.catchment.internal.support.text.Pointers;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words an entry of {@code errors} for a person: its place, and then its detail. */
record ErrorEntryText(Language language) {
  private static final Set<String> KNOWN =
      Set.of("detail", "code", "pointer", "parameter", "in", "line", "column");

  /** An entry of a shape of the application's own is shown as it is. */
  String of(@Nullable Object error) {
    if (!(error instanceof Map<?, ?> entry)
        || !(entry.get("detail") instanceof String detail)
        || !KNOWN.containsAll(entry.keySet())
        || (entry.get("pointer") instanceof String pointer && !pointer.matches("(?s)#?(/.*)?"))) {
      return PlainText.inline(error);
    }
    // "must not be blank" goes on from its subject, and "Enter a name" does not.
    boolean continues =
        List.of(language.text("page.verbs").split(" ")).contains(detail.split("[ ’']", 2)[0]);
    String sentence = subject(entry) + (continues ? " " : ": ") + detail.strip();
    return sentence.matches("(?s).*[.!?…]") ? sentence : sentence + ".";
  }

  private String subject(Map<?, ?> entry) {
    if (entry.get("pointer") instanceof String pointer) {
      List<String> steps = Pointers.steps(pointer);
      return steps.isEmpty()
          ? language.text("page.body")
          : language.text("page.field", path(steps));
    } else if (entry.get("parameter") instanceof String name) {
      String in = String.valueOf(entry.get("in"));
      return language.text(
          Set.of("header", "cookie", "form").contains(in) ? "page." + in : "page.parameter", name);
    } else if (entry.get("line") != null && entry.get("column") != null) {
      return language.text("page.position", "" + entry.get("line"), "" + entry.get("column"));
    }
    return language.text("page.request");
  }

  /** As {@code items[0].sku}. */
  private static String path(List<String> steps) {
    StringBuilder path = new StringBuilder();
    for (String step : steps) {
      path.append(step.matches("\\d+") ? "[" + step + "]" : (path.isEmpty() ? "" : ".") + step);
    }
    return path.toString();
  }
}
