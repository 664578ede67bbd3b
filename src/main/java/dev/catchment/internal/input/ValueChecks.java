package dev.catchment.internal.input;

import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Memo;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the check for the reader that takes a body. */
public final class ValueChecks {
  private final List<JsonValueCheck> checks;

  /** To ask the runtime for its reader costs a small request a hundredth of its time. */
  private final Memo<Type, JsonValueCheck> remembered = new Memo<>(251);

  /** With the checks for the JSON-B readers that can be there. */
  public ValueChecks(Yasson yasson) {
    checks = available(yasson);
  }

  private static List<JsonValueCheck> available(Yasson yasson) {
    try {
      return Types.isPresent(Johnzon.READER)
          ? List.of(new YassonValueCheck(yasson), new JohnzonValueCheck())
          : List.of(new YassonValueCheck(yasson));
    } catch (RuntimeException | LinkageError noParser) {
      return List.of();
    }
  }

  public boolean isEmpty() {
    return checks.isEmpty();
  }

  /** The check that an earlier body of this type has had, or else the {@link #actual} one. */
  @Nullable JsonValueCheck likely(ReaderInterceptorContext context, Providers providers) {
    MediaType type = context.getMediaType();
    if (type == null || !type.getSubtype().endsWith("json")) {
      return null;
    }
    Type read = context.getGenericType();
    if (read == null
        || !type.getType().equals("application")
        || !type.getSubtype().equals("json")) {
      return actual(context, providers);
    }
    JsonValueCheck check = remembered.find(read);
    if (check == null) {
      check = actual(context, providers);
      if (check != null) {
        remembered.put(read, check);
      }
    }
    return check;
  }

  @Nullable JsonValueCheck actual(ReaderInterceptorContext context, Providers providers) {
    Object reader =
        providers.getMessageBodyReader(
            context.getType(),
            context.getGenericType(),
            context.getAnnotations(),
            context.getMediaType());
    for (JsonValueCheck check : checks) {
      if (reader != null && check.isFor(reader)) {
        return check;
      }
    }
    return null;
  }
}
