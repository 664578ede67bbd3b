package dev.catchment.internal.mapping.input;

import dev.catchment.internal.reflect.Members;
import dev.catchment.internal.reflect.Types;
import dev.catchment.internal.request.Request;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParserFactory;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads a JSON body a second time, beside its Java type, for what Yasson does not tell. It wraps a
 * number that is too large for an int or a long without a word, and it gives no place for a bad
 * enum or for anything in a list.
 */
public final class JsonValueCheck {
  private static final Map<Class<?>, Integer> BITS =
      Map.of(int.class, 31, Integer.class, 31, long.class, 63, Long.class, 63);

  private final JsonParserFactory parsers = JsonProvider.provider().createParserFactory(Map.of());
  private final Map<Class<?>, Map<String, Type>> properties = new ConcurrentHashMap<>();

  /** The path of a number that was wrapped, in a body that was read without an error. */
  public Optional<List<String>> overflow(byte[] json, Type type, Request request) {
    return hasLargeNumber(json) ? new Walk(request, false).run(json, type) : Optional.empty();
  }

  /** The path of a bad whole number or enum, in a body that could not be read. */
  public Optional<List<String>> any(byte[] json, Type type, Request request) {
    return new Walk(request, true).run(json, type);
  }

  /** Ten digits in a row or an exponent, outside strings. Most bodies stop here. */
  private static boolean hasLargeNumber(byte[] json) {
    boolean quoted = false;
    int digits = 0;
    for (int i = 0; i < json.length; i++) {
      byte b = json[i];
      if (quoted && b == '\\') {
        i++;
      } else if (b == '"') {
        quoted = !quoted;
      } else if (digits == 10 || (digits > 0 && (b == 'e' || b == 'E'))) {
        return true;
      }
      digits = !quoted && b >= '0' && b <= '9' ? digits + 1 : 0;
    }
    return digits == 10;
  }

  private final class Walk {
    private final JsonNames names;
    private final boolean failed;
    private final List<String> path = new ArrayList<>();

    Walk(Request request, boolean failed) {
      this.names = new JsonNames(request);
      this.failed = failed;
    }

    Optional<List<String>> run(byte[] json, Type type) {
      try (JsonParser parser = parsers.createParser(new ByteArrayInputStream(json))) {
        return fits(parser.next(), parser, type) ? Optional.empty() : Optional.of(path);
      } catch (RuntimeException | StackOverflowError malformedOrOnlyTheStart) {
        return Optional.empty();
      }
    }

    private boolean fits(Event event, JsonParser parser, Type type) {
      Class<?> raw = Types.raw(type);
      if (raw == Optional.class) {
        return fits(event, parser, Types.element(type));
      } else if (event == Event.START_OBJECT || event == Event.START_ARRAY) {
        return !(failed && BITS.containsKey(raw)) && membersFit(event, parser, type);
      } else if (event == Event.VALUE_NUMBER && BITS.containsKey(raw)) {
        return isWithin(parser.getString(), BITS.get(raw));
      } else if (event == Event.VALUE_STRING && failed) {
        String text = parser.getString();
        return raw.isEnum()
            ? Arrays.stream(raw.getEnumConstants()).anyMatch(c -> ((Enum<?>) c).name().equals(text))
            : !BITS.containsKey(raw)
                || (text.matches("[-+]?\\d+") && isWithin(text, BITS.get(raw)));
      }
      return true;
    }

    private boolean membersFit(Event start, JsonParser parser, Type type) {
      Class<?> raw = Types.raw(type);
      boolean bean = !raw.isArray() && !raw.getName().matches("(java|jakarta)\\..*");
      Event event = parser.next();
      for (int i = 0; event != Event.END_OBJECT && event != Event.END_ARRAY; i++) {
        String step = start == Event.START_OBJECT ? parser.getString() : String.valueOf(i);
        Type member =
            bean ? propertiesOf(raw).getOrDefault(step, Object.class) : Types.element(type);
        path.add(step);
        if (!fits(start == Event.START_OBJECT ? parser.next() : event, parser, member)) {
          return false;
        }
        path.remove(path.size() - 1);
        event = parser.next();
      }
      return true;
    }

    private Map<String, Type> propertiesOf(Class<?> bean) {
      return properties.computeIfAbsent(
          bean,
          owner -> {
            Map<String, Type> types = new HashMap<>();
            Members.properties(owner).stream()
                .filter(property -> !JsonNames.isCustom(property))
                .map(property -> names.of(owner, property.name()))
                .forEach(named -> types.put(named.name(), named.type()));
            return types;
          });
    }
  }

  private static boolean isWithin(String number, int bits) {
    if (number.length() > 100) {
      return false;
    }
    BigDecimal value = new BigDecimal(number);
    long wholeDigits = (long) value.precision() - value.scale();
    return wholeDigits < 10 || (wholeDigits < 20 && value.toBigInteger().bitLength() <= bits);
  }
}
