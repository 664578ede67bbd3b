package dev.catchment.internal.log;

import dev.catchment.Problem;
import dev.catchment.internal.support.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a record fields, in each MDC that there is. The thread's own are put back afterwards. */
final class RecordFields {
  private record Earlier(Mdc mdc, String key, @Nullable Object value) {}

  private final List<Mdc> contexts = Mdc.all();

  /** A record of what broke on the way has the id alone, and no {@code problem}. */
  void write(
      String errorId, @Nullable Problem problem, @Nullable String fingerprint, Runnable writing) {
    List<Earlier> earlier = new ArrayList<>();
    for (Mdc mdc : contexts) {
      replace(mdc, "errorId", errorId, earlier);
      if (fingerprint != null) {
        replace(mdc, "fingerprint", fingerprint, earlier);
      }
      if (problem != null) {
        replace(mdc, "status", String.valueOf(problem.status()), earlier);
        replace(
            mdc,
            "code",
            problem.code().map(code -> Text.oneLine(Text.cut(code, 200))).orElse(null),
            earlier);
      }
    }
    try {
      writing.run();
    } finally {
      // Backwards, since one library's MDC may be a front for another's.
      for (int i = earlier.size() - 1; i >= 0; i--) {
        Earlier field = earlier.get(i);
        replace(field.mdc(), field.key(), field.value(), new ArrayList<>());
      }
    }
  }

  private static void replace(Mdc mdc, String key, @Nullable Object value, List<Earlier> earlier) {
    try {
      earlier.add(new Earlier(mdc, key, mdc.get(key)));
      mdc.set(key, value);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError brokenBackEnd) {
      // The record's text has the id and the status too.
    }
  }
}
