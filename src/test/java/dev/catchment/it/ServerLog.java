package dev.catchment.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.marker.LogMarker;
import dev.catchment.servers.Server;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import dev.catchment.support.Eventually;
import dev.catchment.support.Manual;
import jakarta.json.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * The records that the server has written since some moment. Every reading waits for a {@link
 * LogMarker}, so a test can assert that a record is not there, or is there only once.
 */
record ServerLog(Server server, long start) {
  private static final Pattern RECORD =
      Pattern.compile(
          "(?m)^(?=\\[?\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:|\\{\"type\":\"liberty_|\\[Fatal Error)");
  private static final Pattern LEVEL =
      Pattern.compile("^\\S+ \\S+ ([A-ZÉ]+) |\\[levelValue: (\\d+)]");

  /** The servers' words and numbers for each level, in English and in French. */
  private static final Map<String, String> LEVELS =
      Map.of(
          "ERROR",
          "ERROR|SEVERE|GRAVE|1000",
          "WARN",
          "WARN|WARNING|AVERTISSEMENT|900",
          "INFO",
          "INFO|INFOS|800",
          "DEBUG",
          "DEBUG|FINE|PRÉCIS|500");

  /**
   * The lines that CXF adds when a writer throws, and Liberty after a cut, as the manual says. They
   * have no exception.
   */
  private static final Pattern ASIDE =
      Pattern.compile("JAXRSUtils] Problem with writing the data|] SRVE805[56]E");

  private static final AtomicLong MARKS = new AtomicLong();

  record Entry(String level, String text) {
    boolean isCatchments() {
      return text.lines().findFirst().orElse("").contains("[dev.catchment]");
    }

    /**
     * Whether the failure got a trace, here or in the record that this one points to. Which of the
     * two it is depends on flood control, and so on the clock and on earlier tests.
     */
    boolean hasTrace() {
      return hasFrames() || isRepeat();
    }

    boolean hasFrames() {
      return text.contains("\n\tat ");
    }

    boolean isRepeat() {
      return text.contains(" (trace at ");
    }
  }

  /** A server needs this WAR before its log can be read. */
  static WebArchive marker() {
    return Wars.withoutTelemetryAndOpenApi(Wars.of(LogMarker.LOGGER)).addClass(LogMarker.class);
  }

  /** Starts after the last record of the earlier requests, for which it waits. */
  static ServerLog fromNow(Server server) {
    new ServerLog(server, server.logFile().toFile().length()).settledText();
    return new ServerLog(server, server.logFile().toFile().length());
  }

  static ServerLog whole() {
    return new ServerLog(ServerContainer.server(), 0);
  }

  /** Waits until the server has finished its requests, and returns the mark that it then logs. */
  static String awaitIdle(Server server) {
    String mark = "mark-" + MARKS.incrementAndGet() + "-end";
    assertThat(new Call(server.uri(), "/" + LogMarker.LOGGER + "/mark?" + mark).get().status())
        .isEqualTo(204);
    return mark;
  }

  private String settledText() {
    String mark = awaitIdle(server);
    return Eventually.get(
        "the record " + mark, () -> server.logSince(start), text -> text.contains(mark));
  }

  List<Entry> entries() {
    return RECORD
        .splitAsStream(settledText())
        .filter(text -> !text.contains(LogMarker.LOGGER))
        .map(ServerLog::asText)
        .filter(text -> !ASIDE.matcher(text).find())
        .map(ServerLog::entry)
        .toList();
  }

  /**
   * A record in JSON, as the other servers would print it. One that is half written stays as it is.
   */
  private static String asText(String record) {
    if (!record.startsWith("{") || !record.contains("}\n")) {
      return record;
    }
    JsonObject json = Answer.parse(record.lines().findFirst().orElseThrow()).asJsonObject();
    return "- - "
        + json.getString("loglevel", "INFO")
        + " ["
        + json.getString("module", "")
        + "] "
        + json.getString("message")
        + "\n"
        + json.getString("ibm_stackTrace", "");
  }

  private static Entry entry(String text) {
    Matcher found = LEVEL.matcher(text);
    String word = found.find() ? found.group(found.group(1) == null ? 2 : 1) : "";
    return new Entry(
        LEVELS.keySet().stream()
            .filter(level -> word.matches(LEVELS.get(level)))
            .findFirst()
            .orElse(""),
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
        Pattern.compile("(?m)^\\| [\\w ,]+ \\| `([\\w. ]+)`")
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
