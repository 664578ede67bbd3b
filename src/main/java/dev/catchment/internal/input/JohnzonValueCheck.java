package dev.catchment.internal.input;

import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Text;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Johnzon names a bad member and quotes its start, but not the way to it. So this looks for that
 * member in the body.
 */
final class JohnzonValueCheck implements JsonValueCheck {
  private static final Pattern MEMBER =
      Pattern.compile(
          "(?s)\\S* property '(.*?)' of type .*? cannot be mapped to [^:]*: (.*?)(?:\\.\\.\\.)?\\R");

  /**
   * Johnzon's own are shorter. Another's may be the client's text, on which the pattern is slow.
   */
  private static final int MAX_MESSAGE = 1000;

  private final JsonReaderFactory readers = JsonProvider.provider().createReaderFactory(Map.of());

  @Override
  public boolean isFor(Object reader) {
    return Types.isA(reader, Set.of(Johnzon.READER));
  }

  @Override
  public Optional<BadValue> overflow(byte[] json, Type type, Providers providers) {
    return Optional.empty();
  }

  /** Empty unless one member alone fits. */
  @Override
  public Optional<BadValue> any(byte[] json, Type type, Providers providers, Throwable failure) {
    Matcher member =
        Causes.of(failure).stream()
            .map(cause -> MEMBER.matcher(Text.cut(Causes.message(cause), MAX_MESSAGE)))
            .filter(Matcher::lookingAt)
            .reduce((outer, inner) -> inner)
            .orElse(null);
    if (member == null) {
      return Optional.empty();
    }
    try (JsonReader reader = readers.createReader(new ByteArrayInputStream(json))) {
      List<List<String>> found = new ArrayList<>();
      search(reader.readValue(), new ArrayList<>(), member, found);
      return found.size() == 1
          ? Optional.of(new BadValue(found.get(0), Expected.UNKNOWN))
          : Optional.empty();
    } catch (RuntimeException | LinkageError | StackOverflowError unsure) {
      return Optional.empty(); // only the start of the body
    }
  }

  private static void search(
      JsonValue value, List<String> path, Matcher member, List<List<String>> found) {
    Map<String, JsonValue> children =
        new LinkedHashMap<>(value instanceof JsonObject object ? object : Map.of());
    if (value instanceof JsonArray array) {
      array.forEach(element -> children.put(String.valueOf(children.size()), element));
    }
    children.forEach(
        (name, child) -> {
          path.add(name);
          if (name.equals(member.group(1)) && startsWith(child, member.group(2))) {
            found.add(List.copyOf(path));
          }
          if (found.size() < 2) {
            search(child, path, member, found);
          }
          path.remove(path.size() - 1);
        });
  }

  /** To write out each of several nested objects would take the square of their size. */
  private static boolean startsWith(JsonValue value, String start) {
    return value instanceof JsonStructure
        ? start.startsWith(value instanceof JsonObject ? "{" : "[")
        : value.toString().startsWith(start);
  }
}
