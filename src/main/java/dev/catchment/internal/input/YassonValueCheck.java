package dev.catchment.internal.input;

import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Types;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON body a second time, for what Yasson does not tell. It wraps a number that is too
 * large for an int or a long without a word, it gives no place for a bad enum or for anything in a
 * list, and it never says what it wanted.
 */
final class YassonValueCheck implements JsonValueCheck {

  private final JsonParserFactory parsers = JsonProvider.provider().createParserFactory(Map.of());

  private final Yasson yasson;

  YassonValueCheck(Yasson yasson) {
    this.yasson = yasson;
  }

  @Override
  public boolean isFor(Object reader) {
    return Yasson.isReader(reader);
  }

  @Override
  public Optional<BadValue> overflow(byte[] json, Type type, Providers providers) {
    return hasLargeNumber(json) ? find(json, type, providers, null) : Optional.empty();
  }

  @Override
  public Optional<BadValue> any(byte[] json, Type type, Providers providers, Throwable failure) {
    return find(
        json,
        type,
        providers,
        Causes.of(failure).stream().flatMap(cause -> Yasson.property(cause).stream()).toList());
  }

  private Optional<BadValue> find(
      byte[] json, Type type, Providers providers, @Nullable List<String> named) {
    // The parser cannot tell the encoding of a single byte.
    byte[] text = json.length == 1 ? new byte[] {json[0], ' '} : json;
    try (JsonParser parser = parsers.createParser(new ByteArrayInputStream(text))) {
      return new YassonWalk(parser, yasson.model(Types.raw(type), providers), named).find(type);
    } catch (RuntimeException | LinkageError | StackOverflowError unsure) {
      return Optional.empty(); // malformed, only the start of the body, or another JSON-B
    }
  }

  /** Ten digits in a row or an exponent, outside strings. Most bodies stop here. */
  private static boolean hasLargeNumber(byte[] json) {
    int digits = 0;
    for (int i = 0; i < json.length; i++) {
      byte b = json[i];
      if (b == '"') {
        i = closingQuote(json, i + 1);
      } else if (digits > 0 && (b == 'e' || b == 'E')) {
        return true;
      }
      digits = b >= '0' && b <= '9' ? digits + 1 : 0;
      if (digits == 10) {
        return true;
      }
    }
    return false;
  }

  private static int closingQuote(byte[] json, int from) {
    int i = from;
    while (i < json.length && json[i] != '"') {
      i += json[i] == '\\' ? 2 : 1;
    }
    return i;
  }
}
