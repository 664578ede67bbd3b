package dev.catchment.internal.render;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.temporal.TemporalAccessor;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** Writes a member of a problem with Jackson 3, as JSON-B would. */
final class Jackson3Serializer implements Function<Object, String> {
  private final JsonMapper mapper =
      JsonMapper.builder()
          .disable(MapperFeature.SORT_CREATOR_PROPERTIES_FIRST)
          .disable(EnumFeature.WRITE_ENUMS_USING_TO_STRING)
          .changeDefaultPropertyInclusion(
              all -> all.withValueInclusion(JsonInclude.Include.NON_ABSENT))
          .addModule(
              new SimpleModule()
                  .addSerializer(Throwable.class, new Refusing())
                  .addSerializer(TemporalAccessor.class, ToStringSerializer.instance))
          .build();

  private static final class Refusing extends ValueSerializer<Throwable> {
    @Override
    public void serialize(Throwable value, JsonGenerator json, SerializationContext context) {
      throw JsonSerializers.refusalOfException();
    }
  }

  @Override
  public String apply(Object value) {
    return mapper.writeValueAsString(value);
  }
}
