package dev.catchment.internal.input;

import dev.catchment.internal.spi.Catalog;
import dev.catchment.internal.spi.Code;
import dev.catchment.internal.spi.JsonLibrary;
import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.support.reflect.Types;
import jakarta.json.JsonValue;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.spi.JsonbProvider;
import jakarta.json.stream.JsonParsingException;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Function;

/** JSON-P and JSON-B, whoever implements them. */
public final class JakartaJson implements JsonLibrary {
  private static final String PARSING = "jakarta.json.stream.JsonParsingException";
  private static final boolean PRESENT = Types.isPresent(PARSING);

  @Override
  public void describe(Catalog catalog) {
    catalog.add(
        Meaning.READER_FAILURE, "jakarta.json.JsonException", "jakarta.json.bind.JsonbException");
    catalog.add(Meaning.SYNTAX_ERROR, PARSING);
    catalog.add(Meaning.QUOTES_INPUT, PARSING);
    catalog.add(
        Code.CUSTOM_READING,
        "jakarta.json.bind.annotation.JsonbTypeAdapter",
        "jakarta.json.bind.annotation.JsonbTypeDeserializer");
  }

  @Override
  public Optional<List<Long>> position(Throwable exception) {
    return PRESENT && exception instanceof JsonParsingException json
        ? Optional.ofNullable(json.getLocation())
            .map(at -> List.of(at.getLineNumber(), at.getColumnNumber()))
        : Optional.empty();
  }

  /** Jersey would pass an array to a resource that takes a JsonObject. */
  @Override
  public boolean isOfOtherClass(Object body, Class<?> expected) {
    return PRESENT && body instanceof JsonValue && !expected.isInstance(body);
  }

  @Override
  public Optional<String> name() {
    try {
      return Optional.of(JsonbProvider.provider()).map(provider -> "JSON-B");
    } catch (RuntimeException | LinkageError | ServiceConfigurationError noImplementation) {
      return Optional.empty();
    }
  }

  @Override
  public Function<Object, String> serializer() {
    return JsonbBuilder.create()::toJson;
  }
}
