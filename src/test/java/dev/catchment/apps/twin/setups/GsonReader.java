package dev.catchment.apps.twin.setups;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;

/** A JSON library that Catchment has no class for. */
@Consumes("application/json")
@Priority(1) // Jersey would pick one of two readers by chance
public class GsonReader implements MessageBodyReader<Object> {
  private final Gson gson = new Gson();

  @Override
  public boolean isReadable(Class<?> type, Type generic, Annotation[] notes, MediaType media) {
    return type == List.class || type.getName().startsWith("dev.catchment.apps.");
  }

  @Override
  public Object readFrom(
      Class<Object> type,
      Type generic,
      Annotation[] notes,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream in) {
    return gson.fromJson(new InputStreamReader(in, UTF_8), generic);
  }
}
