package dev.catchment.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.catchment.internal.failure.Failure;
import dev.catchment.internal.input.UnreadableInput.Reason;
import dev.catchment.support.Direct;
import dev.catchment.support.LogRecords;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.annotation.JsonbProperty;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the exceptions of the real readers. */
class UnreadableInputRuleTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  public static class Line {
    public int size;
  }

  public static class Order {
    @JsonbProperty("first_line")
    public Line first;

    public List<Line> lines;
    public Map<String, Line> named;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          JSON-B  | {'first_line':{'size':'secret'}}    | pointer=#/first_line/size   | #/first_line/size
          JSON-B  | {'lines':[{'size':'secret'}]}       | pointer=#/lines             | #/lines
          JSON-B  | {'lines':secret}                    | line=1, column=10           | line 1, column 10
          Jackson | {'lines':[{},{'size':'secret'}]}    | pointer=#/lines/1/size      | #/lines/1/size
          Jackson | {'named':{'secret':{'size':true}}}  | pointer=#/named/secret/size | #/named/*/size
          Jackson | {]                                  | line=1, column=2            | line 1, column 2
          """)
  void theReplySaysWhereAndTheLogLeavesOutWhatTheClientWrote(
      String reader, String body, String place, String logged) {
    String json = body.replace('\'', '"');
    Throwable refused =
        catchThrowable(
            () -> {
              if (reader.equals("Jackson")) {
                new ObjectMapper().readValue(json, Order.class);
              } else {
                JsonbBuilder.create().fromJson(json, Order.class);
              }
            });
    Failure failure =
        Direct.with()
            .decide(new UnreadableInput(Reason.MALFORMED, Order.class, null, refused))
            .failure();

    assertThat(failure.status()).isEqualTo(400);
    assertThat(failure.problem().extensions().get("errors")).asString().endsWith(place + "}]");
    assertThat(log.with(failure.errorId()))
        .singleElement()
        .asString()
        .contains("malformed body, at " + logged)
        .doesNotContain("secret");
  }
}
