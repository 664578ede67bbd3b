package dev.catchment.internal.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.catchment.support.Answer;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Catchment's own JSON, beside Parsson. */
class JsonTest {
  private static final String SIGNS = "a\"\\/\b\f\n\r\t\u0000\u001f\u007f\u2028ü{}[]:, u0";

  private static Object value(Random random, int depth) {
    return switch (random.nextInt(depth < 4 ? 8 : 6)) {
      case 0 -> null;
      case 1 -> random.nextBoolean();
      case 2 -> random.nextInt();
      case 3 -> (1L << 40) + random.nextInt();
      case 4 -> BigDecimal.valueOf(random.nextInt(), random.nextBoolean() ? 3 : -30);
      case 5 -> text(random);
      case 6 -> {
        List<Object> list = new ArrayList<>();
        random.ints(random.nextInt(4)).forEach(each -> list.add(value(random, depth + 1)));
        yield list;
      }
      default -> {
        Map<String, Object> map = new LinkedHashMap<>();
        random
            .ints(random.nextInt(4))
            .forEach(each -> map.put(text(random), value(random, depth + 1)));
        yield map;
      }
    };
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(6), 0, SIGNS.length() + 1)
        .mapToObj(i -> i == SIGNS.length() ? "😀" : SIGNS.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  @Test
  void whatIsWrittenIsWhatParssonWritesAndIsReadBack() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      List<Object> value = Collections.singletonList(value(random, 0));
      String json = Json.write(value);
      assertThat(Answer.parse(json).toString()).isEqualTo(json);
      assertThat(JsonText.read(json)).as(json).isEqualTo(value);
    }
  }

  @Test
  void damagedTextIsRefusedExactlyWhereParssonRefusesIt() {
    Random random = new Random(2);
    String damage = "\"\\{}[]:,-+.eE0 \ntu";
    int refused = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder json =
          new StringBuilder(Json.write(Collections.singletonList(value(random, 0))));
      int at = random.nextInt(json.length());
      json.replace(
          at,
          at + random.nextInt(2),
          random.nextBoolean() ? "" : "" + damage.charAt(random.nextInt(damage.length())));
      String text = json.toString();
      if (catchThrowable(() -> readWhole(text)) == null) {
        assertThatCode(() -> JsonText.read(text)).as(text).doesNotThrowAnyException();
      } else {
        refused++;
        assertThatThrownBy(() -> JsonText.read(text), "%s", text)
            .isInstanceOf(IllegalArgumentException.class);
      }
    }
    assertThat(refused).isBetween(1000, 4500);
  }

  private static void readWhole(String text) {
    try (JsonParser parser = JsonProvider.provider().createParser(new StringReader(text))) {
      parser.next();
      parser.getValue();
      assertThat(parser.hasNext()).isFalse();
    }
  }

  @Test
  void escapesAndSpacesOfOtherWritersAreRead() {
    assertThat(JsonText.read(" {\r\n\t\"a\\/b\" : [ \"\\u00FC\\ud83d\\ude00\" , -0 ] } "))
        .isEqualTo(Map.of("a/b", List.of("ü😀", 0)));
  }
}
