package dev.catchment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.Problem;
import dev.catchment.internal.client.ProblemParser;
import dev.catchment.internal.render.Format;
import dev.catchment.internal.support.text.Languages;
import dev.catchment.support.Answer;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import jakarta.json.JsonObject;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.InternalServerErrorException;
import java.io.ByteArrayInputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.w3c.dom.Document;

/** Seeded properties. A failure names its seed, which repeats it. */
class AnyFailureTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          " ",
          "\r",
          "\n",
          "\t",
          "\0",
          "\u001b",
          "\u0085",
          "\u2028",
          "\ud800",
          "\udc00",
          "\uffff",
          "😀",
          "ü",
          "\u010a",
          "<b>",
          "</p>",
          "]]>",
          "&",
          "\"",
          "'",
          "\\",
          "%",
          "%4",
          "{0}",
          "${1}",
          "/",
          "//",
          ";",
          ",",
          "=",
          "q=",
          "0.5",
          "NaN",
          "*",
          "text/html",
          "de",
          "-",
          ":",
          "?",
          "#",
          "[");
  private static final List<String> FORMS =
      List.of("application/json", "application/xml", "text/html", "text/plain");

  @RegisterExtension final LogRecords log = new LogRecords();

  private static String text(Random random) {
    return random
        .ints(random.nextInt(12), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  /** Any of its methods may throw, and its cause can be anything. */
  private static final class Wild extends SQLException {
    private final transient Random random;
    private Throwable next;

    Wild(String message, Random random) {
      super(message, List.of("23505", "08001", "", "x").get(random.nextInt(4)));
      this.random = random;
    }

    private <T> T maybe(T value) {
      return switch (random.nextInt(8)) {
        case 0 -> throw new IllegalStateException("secret");
        case 1 -> throw new StackOverflowError("secret");
        case 2 -> null;
        default -> value;
      };
    }

    @Override
    public String getMessage() {
      return maybe(super.getMessage());
    }

    @Override
    public String getSQLState() {
      return maybe(super.getSQLState());
    }

    @Override
    public synchronized Throwable getCause() {
      return maybe(next);
    }

    @Override
    public StackTraceElement[] getStackTrace() {
      return maybe(super.getStackTrace());
    }
  }

  /** Whatever must stay hidden has the word "secret". */
  private static Throwable graph(Random random) {
    List<Throwable> all = new ArrayList<>();
    Throwable last = null;
    for (int i = random.nextInt(10) == 0 ? 100 : random.nextInt(6); i >= 0; i--) {
      String hidden = "secret" + text(random);
      last =
          switch (random.nextInt(11)) {
            case 0 ->
                new Abort(400 + random.nextInt(100), text(random), last)
                    .header(text(random), text(random))
                    .header("X-Note", text(random));
            case 1 -> new Abort(500 + random.nextInt(200), hidden, last);
            case 2 ->
                new Abort(
                    Problem.of(422)
                        .withTitle(text(random))
                        .with("x" + text(random), Map.of(text(random), List.of(text(random)))),
                    last);
            case 3 -> new CompletionException(hidden, last);
            case 4 -> new InvocationTargetException(last, hidden);
            case 5 -> new BadRequestException(last);
            case 6 -> new InternalServerErrorException(hidden, last);
            case 7 -> new SQLException(hidden, "23502", last);
            case 8 -> new Wild(hidden, random);
            case 9 -> new AssertionError(hidden, last);
            default -> new IllegalStateException(hidden, last);
          };
      all.add(last);
    }
    for (Throwable one : all) {
      Throwable other = all.get(random.nextInt(all.size()));
      if (one instanceof Wild wild) {
        wild.next = other;
      } else if (one instanceof SQLException sql && other instanceof SQLException next) {
        sql.setNextException(next);
      } else if (one != other && random.nextBoolean()) {
        one.addSuppressed(other);
      }
    }
    return last;
  }

  @Test
  void anyExceptionGraphGivesAValidReplyInEveryFormAndOneSafeRecord() throws Exception {
    Direct direct = Direct.with("flood-control=false");
    for (int seed = 0; seed < 600; seed++) {
      for (String form : FORMS) {
        Random random = new Random(seed);
        log.clear();
        Reply sent =
            direct.send(graph(random), new FakeRequest(text(random)).with("Accept", form)).reply();
        String why = "seed " + seed + " as " + form + ": " + Direct.text(sent);
        assertThat(sent.status()).as(why).isBetween(400, 599);
        assertThat(Direct.text(sent)).as(why).doesNotContain("secret", "Exception");
        assertValid(form, sent, why);
        sent.headers()
            .forEach(
                (name, values) ->
                    assertThat(name + ": " + values).as(why).matches("[!-9;-~]+: [ -~]*"));
        String id = new Answer(0, null, Direct.text(sent)).errorId();
        assertThat(log.with(id))
            .as(why)
            .filteredOn(record -> !record.startsWith("WARNING"))
            .singleElement()
            .asString()
            .doesNotContainPattern("[\\p{Cntrl}\u0085\u2028&&[^\n\t]]")
            .satisfies(
                record ->
                    assertThat(record.lines().skip(2))
                        .allMatch(line -> line.matches("(?s)(\t|Caused by: ).*")));
      }
    }
  }

  private static void assertValid(String form, Reply sent, String why) throws Exception {
    String status = String.valueOf(sent.status());
    switch (form) {
      case "application/json" -> {
        JsonObject json = Answer.parse(Direct.text(sent)).asJsonObject();
        assertThat(json.getInt("status")).as(why).isEqualTo(sent.status());
        assertThat(new URI(json.getString("instance"))).as(why).hasNoHost().hasNoQuery();
      }
      case "application/xml" -> {
        Document xml =
            DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream((byte[]) sent.entity()));
        assertThat(xml.getElementsByTagName("status").item(0).getTextContent())
            .as(why)
            .isEqualTo(status);
      }
      case "text/html" ->
          assertThat(Direct.text(sent))
              .as(why)
              .contains("<span>" + status)
              .doesNotContain("<b>", "\0")
              .endsWith("</html>\n");
      default ->
          assertThat(Direct.text(sent))
              .as(why)
              .startsWith(status)
              .doesNotContainPattern("[\\p{Cntrl}&&[^\n]]");
    }
  }

  @Test
  void anyExposedTextComesBackFromJsonAsItWas() {
    Direct direct = Direct.with();
    for (int seed = 0; seed < 2000; seed++) {
      String text = "a" + text(new Random(seed));
      byte[] body = (byte[]) direct.send(new Abort(400, text), new FakeRequest()).reply().entity();
      assertThat(ProblemParser.parse(body, null, 200).detail())
          .as("seed %d", seed)
          .contains(text.replaceAll("\\p{Cs}", "\ufffd"));
    }
  }

  @Test
  void anyAcceptHeaderChoosesAFormAndALanguage() {
    Languages languages = new Languages(getClass().getClassLoader(), List.of(), Assertions::fail);
    Set<String> chosen = new HashSet<>();
    for (int seed = 0; seed < 50_000; seed++) {
      String header = text(new Random(seed));
      chosen.add(Format.choose(header).name());
      chosen.add(languages.choose(header).locale().toString());
    }
    assertThat(chosen).containsExactlyInAnyOrder("JSON", "HTML", "en", "de");
  }
}
