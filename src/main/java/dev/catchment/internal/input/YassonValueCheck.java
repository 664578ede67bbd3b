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
    try {
      if (!new NumberScan(json, () -> yasson.model(Types.raw(type), providers).wholeMembers(type))
          .mayOverflow()) {
        return Optional.empty();
      }
    } catch (RuntimeException | LinkageError unsure) {
      // Yasson has no model for one of the classes, which the body may not have used.
    }
    return find(json, type, providers, null);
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
}
