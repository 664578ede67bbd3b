package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.internal.database.Refusal;
import dev.catchment.internal.input.Expected;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.support.Manual;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Clients branch on the codes, so the manual lists them all, and a code is never taken out here.
 */
class CodesTest {
  private static final List<String> OF_PROBLEMS =
      words(
          """
          not-found method-not-allowed not-acceptable unsupported-media-type malformed-request malformed-uri
          bad-parameter missing-body malformed-body unknown-charset malformed-multipart malformed-part
          unsupported-part-type too-large validation-failed unauthenticated access-denied duplicate
          stale-update missing-value broken-reference rejected-data invalid-data record-not-found
          storage-unavailable storage-contention storage-timeout outcome-unknown overloaded timeout
          upstream-failed upstream-timeout internal-error
          """);

  private static final List<String> OF_ENTRIES =
      words(
          "malformed missing-body wrong-type wrong-format out-of-range unknown-value unknown-member invalid-value"
              + " duplicate missing-value too-long broken-reference");

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  private static Stream<String> inManual(String heading) {
    String section =
        Manual.read(Path.of("docs/codes.md"))
            .replaceFirst("(?s).*?## " + heading + "(.*?)(\n## .*|$)", "$1");
    return Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
        .matcher(section)
        .results()
        .map(row -> row.group(1));
  }

  @Test
  void theCodesOfProblemsAreTheListedOnes() {
    assertThat(Stream.of(ProblemCode.values()).map(code -> code.problem(400).code().orElseThrow()))
        .containsExactlyInAnyOrderElementsOf(OF_PROBLEMS);
    assertThat(inManual("Of a problem")).containsExactlyInAnyOrderElementsOf(OF_PROBLEMS);
  }

  @Test
  void theCodesOfEntriesAreTheListedOnes() {
    assertThat(
            Stream.concat(
                Stream.of(Expected.Cause.values()).map(Expected.Cause::code),
                Stream.of(Refusal.Reason.values()).map(Refusal.Reason::code)))
        .containsExactlyInAnyOrderElementsOf(OF_ENTRIES);
    assertThat(inManual("Of an entry")).containsExactlyInAnyOrderElementsOf(OF_ENTRIES);
  }
}
