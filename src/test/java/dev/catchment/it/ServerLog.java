package dev.catchment.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Server;
import dev.catchment.support.Answer;
import dev.catchment.support.Eventually;
import dev.catchment.support.Manual;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The records that the server has written since some moment. */
record ServerLog(Server server, long start) {
  private static final Pattern RECORD =
      Pattern.compile("(?m)^(?=\\[?\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:)");
  private static final Pattern LEVEL =
      Pattern.compile("^\\S+ \\S+ ([A-Z]+) |\\[levelValue: (\\d+)]");
  private static final Map<String, String> PAYARA_LEVELS =
      Map.of("1000", "ERROR", "900", "WARN", "800", "INFO", "500", "DEBUG");

  record Entry(String level, String text) {
    boolean isCatchments() {
      return text.lines().findFirst().orElse("").contains("[dev.catchment]");
    }

    boolean hasTrace() {
      return text.contains("\n\tat ");
    }
  }

  static ServerLog fromNow(Server server) {
    return new ServerLog(server, server.logFile().toFile().length());
  }

  static ServerLog whole() {
    return new ServerLog(ServerContainer.server(), 0);
  }

  List<Entry> entries() {
    try (InputStream in = Files.newInputStream(server.logFile())) {
      in.skipNBytes(start);
      return RECORD
          .splitAsStream(new String(in.readAllBytes(), UTF_8))
          .map(ServerLog::entry)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Entry entry(String text) {
    Matcher level = LEVEL.matcher(text);
    if (!level.find()) {
      return new Entry("", text);
    }
    return new Entry(
        level.group(1) != null ? level.group(1) : PAYARA_LEVELS.getOrDefault(level.group(2), ""),
        text);
  }

  /** Waits until there is at least one record with the text. */
  List<Entry> with(String text) {
    return Eventually.get(
        "a log record with " + text,
        () -> entries().stream().filter(entry -> entry.text().contains(text)).toList(),
        found -> !found.isEmpty());
  }

  /** The one record above DEBUG that has the reply's id. */
  Entry about(Answer answer) {
    List<Entry> found =
        with("errorId=" + answer.errorId()).stream()
            .filter(e -> !e.level().equals("DEBUG"))
            .toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  /** The one record, at any level, that has the reply's id. */
  Entry recordOf(Answer answer) {
    List<Entry> found = with("errorId=" + answer.errorId());
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  /** The text is in no record but those of the server's loggers that the manual warns of. */
  void hasOnlyWhereTheManualSays(String text) {
    List<String> loggers =
        Pattern.compile("(?m)^\\| (?:WildFly|Payara) \\| `([\\w.]+)`")
            .matcher(Manual.read(Path.of("docs/blame.md")))
            .results()
            .map(row -> row.group(1))
            .toList();
    assertThat(entries())
        .filteredOn(entry -> entry.text().contains(text))
        .extracting(entry -> entry.text().lines().findFirst().orElseThrow())
        .filteredOn(head -> loggers.stream().noneMatch(logger -> head.contains("[" + logger)))
        .isEmpty();
  }

  List<Entry> errors() {
    return entries().stream().filter(entry -> entry.level().equals("ERROR")).toList();
  }
}
