package dev.catchment.internal.render;

import dev.catchment.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reduces a problem to the plain values of {@link Json}, which every format can write. */
public final class PlainValues {

  /** Catchment's own, so that the application's JSON configuration changes nothing. */
  private @Nullable Function<Object, String> serializer;

  /** The standard members, and then the given extensions. */
  public static Map<String, @Nullable Object> membersOf(
      Problem problem, Map<String, @Nullable Object> extensions) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    members.put("type", problem.type().toASCIIString());
    members.put("title", problem.title());
    members.put("status", problem.status());
    problem.detail().ifPresent(detail -> members.put("detail", detail));
    problem.instance().ifPresent(instance -> members.put("instance", instance.toASCIIString()));
    members.putAll(extensions);
    return members;
  }

  /** An extension that cannot be written is left out, and {@code broken} is told. */
  Map<String, @Nullable Object> extensionsOf(
      Problem problem, BiConsumer<String, Throwable> broken) {
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    problem
        .extensions()
        .forEach(
            (name, value) -> {
              try {
                plain.put(name, ofMember(value));
              } catch (Throwable unwritable) {
                broken.accept("Writing the member '" + name + "'", unwritable);
              }
            });
    return plain;
  }

  /** The value of a problem's member. It throws if that cannot be written. */
  public @Nullable Object ofMember(@Nullable Object value) {
    return of(value, 2);
  }

  @Nullable Object of(@Nullable Object value, int depth) {
    if (value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Integer
        || value instanceof Long
        || value instanceof BigDecimal) {
      return value;
    } else if (value instanceof Throwable) {
      throw JsonSerializers.refusalOfException();
    }
    Json.checkDepth(depth);
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> plain = new LinkedHashMap<>();
      map.forEach((name, member) -> plain.put(String.valueOf(name), of(member, depth + 1)));
      return plain;
    } else if (value instanceof Collection<?> collection) {
      List<@Nullable Object> plain = new ArrayList<>();
      collection.forEach(element -> plain.add(of(element, depth + 1)));
      return plain;
    }
    return JsonText.read(serializer().apply(value));
  }

  private synchronized Function<Object, String> serializer() {
    if (serializer == null) {
      serializer = JsonSerializers.create();
    }
    return serializer;
  }
}
