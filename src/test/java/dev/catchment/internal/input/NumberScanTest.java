package dev.catchment.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.JsonbException;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The walk is the oracle: the scan must miss nothing that the walk would find. */
class NumberScanTest {
  private static final List<String> NUMBERS =
      List.of(
          "1",
          "-7",
          "2147483647",
          "2147483648",
          "-2147483648",
          "-2147483649",
          "1798160000000",
          "9223372036854775807",
          "9223372036854775808",
          "0.12345678901234",
          "3000000000.5",
          "3e9",
          "1E+30",
          "1.5e3",
          "25e-1");

  /** A {@code #} stands for a number. */
  private static final List<String> MEMBERS =
      List.of(
          "'count':#",
          "'count' : #",
          "'\\u0063ount':#",
          "'time':#",
          "'größe':#",
          "'maybe':#",
          "'boxed':#",
          "'ratio':#",
          "'price':#",
          "'counts':[1, #]",
          "'times':[#,#]",
          "'grid':[[1],[#]]",
          "'text':'\\\\'",
          "'text':'a\\':#,\\'count\\':#'",
          "'unknown':[{'x':#},#]",
          "'next':{'ratio':#,'count':#}",
          "'others':[{'time':#},{'counts':[#]}]");

  private final JsonParserFactory parsers = Json.createParserFactory(Map.of());
  private Jsonb jsonb = JsonbBuilder.create();
  private YassonModel model = new YassonModel(jsonb);

  public static class Reading {
    public int count;
    public long time;

    @JsonbProperty("größe")
    public Integer size;

    public OptionalInt maybe;
    public Optional<Integer> boxed;
    public double ratio;
    public BigDecimal price;
    public List<Integer> counts;
    public long[] times;
    public int[][] grid;
    public String text;
    public Reading next;
    public List<Reading> others;
  }

  public static class Totals {
    public Map<String, List<Integer>> byName;
  }

  @Test
  void itFindsWhatTheWalkFinds() {
    Random random = new Random(27);
    int[] outcomes = new int[2];
    for (int i = 0; i < 5000; i++) {
      String members =
          Stream.generate(() -> MEMBERS.get(random.nextInt(MEMBERS.size())))
              .limit(1 + random.nextInt(3))
              .collect(Collectors.joining(",", "{", "}"));
      String body =
          Stream.of(members.replace('\'', '"').split(""))
              .map(c -> c.equals("#") ? NUMBERS.get(random.nextInt(NUMBERS.size())) : c)
              .collect(Collectors.joining());
      if (isRead(body)) {
        boolean overflows = walkFinds(body);
        outcomes[overflows ? 1 : 0]++;
        if (overflows || !body.contains("\\u")) {
          assertThat(scanFinds(body, Reading.class)).as(body).isEqualTo(overflows);
        }
      }
    }
    assertThat(Arrays.stream(outcomes)).allMatch(count -> count > 1000);
  }

  @Test
  void aNumberInAMapOrAtTheRootHasNoNameToGoBy() {
    assertThat(scanFinds("{\"byName\":{\"any\":[1,3000000000]}}", Totals.class)).isTrue();
    assertThat(scanFinds("{\"byName\":{\"any\":[1,2000000000]}}", Totals.class)).isFalse();
    assertThat(scanFinds("[1,3000000000]", int[].class)).isTrue();
    assertThat(scanFinds("3000000000", Integer.class)).isTrue();
    assertThat(scanFinds("[1,3000000000]", long[].class)).isFalse();
  }

  @Test
  void aReaderThatIgnoresCaseHasItsNamesFoundInAnyCase() {
    jsonb =
        JsonbBuilder.create(
            new JsonbConfig().withPropertyNamingStrategy(PropertyNamingStrategy.CASE_INSENSITIVE));
    model = new YassonModel(jsonb);
    assertThat(walkFinds("{\"COUNT\":3000000000}")).isTrue();
    assertThat(scanFinds("{\"COUNT\":3000000000}", Reading.class)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"ratio\":1e", "{\"ratio\":1.", "{\"text\":\"\\", "{\"text\":\"", ""})
  void theCopyMayEndAnywhere(String start) {
    assertThat(scanFinds(start, Reading.class)).isFalse();
  }

  @Test
  void theModelIsNotAskedAboutABodyWithSmallNumbers() {
    byte[] body = "{\"count\":999999999,\"ratio\":0.12345678901}".getBytes(UTF_8);
    assertThat(new NumberScan(body, List.<List<WholeMember>>of().iterator()::next).mayOverflow())
        .isFalse();
  }

  private boolean isRead(String body) {
    try {
      return jsonb.fromJson(body, Reading.class) != null;
    } catch (JsonbException refused) {
      return false;
    }
  }

  private boolean walkFinds(String body) {
    try (JsonParser parser = parsers.createParser(new StringReader(body))) {
      return new YassonWalk(parser, model, null).find(Reading.class).isPresent();
    }
  }

  private boolean scanFinds(String body, Class<?> type) {
    return new NumberScan(body.getBytes(UTF_8), () -> model.wholeMembers(type)).mayOverflow();
  }
}
