package dev.catchment.internal.input;

import dev.catchment.internal.support.reflect.Types;
import jakarta.json.bind.Jsonb;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;

/** Asks the runtime what the application reads a class from JSON with. */
public final class JsonProviders {
  private static final boolean JSON_B = Types.isPresent("jakarta.json.bind.Jsonb");

  private JsonProviders() {}

  /**
   * The configuration of the reader for this class. The names of its members stay the same for as
   * long as this result is equal.
   */
  public static Object configuration(Class<?> type, Providers providers) {
    Optional<Object> reader = reader(type, providers);
    return reader
        .flatMap(found -> Jackson.of(found, type))
        .flatMap(Jackson::mapper)
        .orElseGet(() -> List.of(reader.map(Object::getClass), jsonb(type, providers)));
  }

  static Optional<Object> reader(Class<?> type, Providers providers) {
    return Optional.ofNullable(
        providers.getMessageBodyReader(
            type, type, new Annotation[0], MediaType.APPLICATION_JSON_TYPE));
  }

  /** Empty unless the application configures its own. */
  static Optional<Jsonb> jsonb(Class<?> type, Providers providers) {
    if (!JSON_B) {
      return Optional.empty();
    }
    return Optional.ofNullable(
            providers.getContextResolver(Jsonb.class, MediaType.APPLICATION_JSON_TYPE))
        .map(resolver -> resolver.getContext(type));
  }
}
