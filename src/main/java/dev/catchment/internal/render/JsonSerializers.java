package dev.catchment.internal.render;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.catchment.internal.support.reflect.Types;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.bind.spi.JsonbProvider;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Year;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Function;

/** The JSON libraries that can write an object which is a member of a problem. */
public final class JsonSerializers {
  private static final String JSON_B = "JSON-B";
  private static final String JACKSON_2 = "Jackson";

  private JsonSerializers() {}

  /** The names of those that are there, with the preferred one first. */
  public static List<String> present() {
    List<String> names = new ArrayList<>();
    loaderOfJsonb().ifPresent(found -> names.add(JSON_B));
    if (Types.isPresent("com.fasterxml.jackson.databind.ObjectMapper")) {
      names.add(JACKSON_2);
    }
    if (Types.isPresent("tools.jackson.databind.ObjectMapper")) {
      names.add("Jackson 3");
    }
    return names;
  }

  /** The class loader of the implementation of JSON-B, if there is one. */
  public static Optional<ClassLoader> loaderOfJsonb() {
    try {
      return Optional.ofNullable(JsonbProvider.provider().getClass().getClassLoader());
    } catch (RuntimeException | LinkageError | ServiceConfigurationError noImplementation) {
      return Optional.empty();
    }
  }

  /** Makes a serializer that has none of the application's configuration. */
  static Function<Object, String> create() {
    List<String> names = present();
    if (names.isEmpty()) {
      throw new IllegalStateException("There is no JSON library to write such a value");
    }
    return switch (names.get(0)) {
      case JSON_B -> JsonbSerializers.create();
      case JACKSON_2 -> new JacksonSerializer();
      default -> new Jackson3Serializer();
    };
  }

  /** Written as a bean, an exception would reveal its message, its causes and its stack trace. */
  static IllegalArgumentException refusalOfException() {
    return new IllegalArgumentException("An exception is never sent to a client");
  }

  private static final class JsonbSerializers {

    static Function<Object, String> create() {
      return JsonbBuilder.create(
              new JsonbConfig().withSerializers(new ForException(), new ForYear()))
          ::toJson;
    }

    private static final class ForException implements JsonbSerializer<Throwable> {
      @Override
      public void serialize(Throwable value, JsonGenerator json, SerializationContext context) {
        throw refusalOfException();
      }
    }

    /** JSON-B would write it as a bean, unlike the other classes of {@code java.time}. */
    private static final class ForYear implements JsonbSerializer<Year> {
      @Override
      public void serialize(Year value, JsonGenerator json, SerializationContext context) {
        json.write(value.toString());
      }
    }
  }

  /** Writes as JSON-B does, as far as Jackson can without its modules. */
  private static final class JacksonSerializer implements Function<Object, String> {
    private final ObjectMapper mapper =
        JsonMapper.builder()
            .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST)
            .disable(
                SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
                SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .serializationInclusion(JsonInclude.Include.NON_NULL)
            .addModule(
                new SimpleModule()
                    .addSerializer(Throwable.class, new Refusing())
                    .addSerializer(TemporalAccessor.class, ToStringSerializer.instance)
                    .addSerializer(TemporalAmount.class, ToStringSerializer.instance)
                    .addSerializer(ZoneId.class, ToStringSerializer.instance))
            .build();

    private static final class Refusing extends JsonSerializer<Throwable> {
      @Override
      public void serialize(
          Throwable value,
          com.fasterxml.jackson.core.JsonGenerator json,
          SerializerProvider provider) {
        throw refusalOfException();
      }
    }

    @Override
    public String apply(Object value) {
      try {
        return mapper.writeValueAsString(
            value instanceof Optional<?> optional ? optional.orElse(null) : value);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
