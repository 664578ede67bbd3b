package dev.catchment.internal.core.render;

import dev.catchment.internal.support.text.Text;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.Reader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON to and from plain values: strings, numbers, booleans, null, lists and maps. */
public final class Json {
  /** The deepest nesting of lists and maps. */
  public static final int MAX_DEPTH = 64;

  private final JsonGeneratorFactory generators;
  private final JsonParserFactory parsers;

  /** Finds the platform's JSON-P once; that is a service lookup. */
  public Json() {
    JsonProvider provider = JsonProvider.provider();
    generators = provider.createGeneratorFactory(Map.of());
    parsers = provider.createParserFactory(Map.of());
  }

  public String write(@Nullable Object value) {
    StringWriter text = new StringWriter(256);
    try (JsonGenerator generator = generators.createGenerator(text)) {
      write(value, generator);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator generator) {
    if (value instanceof String text) {
      generator.write(Text.wellFormed(text));
    } else if (value instanceof Map<?, ?> map) {
      generator.writeStartObject();
      map.forEach((name, member) -> write(member, generator.writeKey(Text.wellFormed("" + name))));
      generator.writeEnd();
    } else if (value instanceof List<?> list) {
      generator.writeStartArray();
      list.forEach(element -> write(element, generator));
      generator.writeEnd();
    } else if (value instanceof BigDecimal number) {
      generator.write(number);
    } else if (value instanceof Number number) {
      generator.write(number.longValue());
    } else if (value instanceof Boolean truth) {
      generator.write(truth);
    } else {
      generator.writeNull();
    }
  }

  public @Nullable Object read(Reader text) {
    try (JsonParser parser = parsers.createParser(text)) {
      Object value = read(parser.next(), parser, 1);
      if (parser.hasNext()) {
        throw new IllegalArgumentException("There is more after the JSON value");
      }
      return value;
    }
  }

  private static @Nullable Object read(JsonParser.Event event, JsonParser parser, int depth) {
    return switch (event) {
      case START_OBJECT -> {
        checkDepth(depth);
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        while (parser.next() != JsonParser.Event.END_OBJECT) {
          map.put(parser.getString(), read(parser.next(), parser, depth + 1));
        }
        yield Collections.unmodifiableMap(map);
      }
      case START_ARRAY -> {
        checkDepth(depth);
        List<@Nullable Object> list = new ArrayList<>();
        for (var next = parser.next(); next != JsonParser.Event.END_ARRAY; next = parser.next()) {
          list.add(read(next, parser, depth + 1));
        }
        yield Collections.unmodifiableList(list);
      }
      case VALUE_STRING -> parser.getString();
      case VALUE_NUMBER -> number(parser.getString());
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      default -> null;
    };
  }

  private static Number number(String digits) {
    if (digits.length() > Text.LIMIT) { // parsing takes quadratic time
      throw new IllegalArgumentException("A number has more than " + Text.LIMIT + " digits");
    } else if (!digits.matches("-?\\d{1,18}")) {
      return new BigDecimal(digits);
    }
    long whole = Long.parseLong(digits);
    if (whole == (int) whole) {
      return (int) whole;
    }
    return whole;
  }

  public static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("It is nested more than " + MAX_DEPTH + " deep");
    }
  }
}
