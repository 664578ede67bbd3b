package dev.catchment.apps.variants;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.catchment.apps.blame.Trips;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;

/** Teaches Jackson java.time, as few servers do by themselves. */
@Provider
public class JacksonTimes implements ContextResolver<ObjectMapper> {
  private final ObjectMapper mapper = new ObjectMapper().registerModule(new JavaTimeModule());

  @Override
  public ObjectMapper getContext(Class<?> type) {
    return type == Trips.Times.class || type == Trips.Strict.class ? mapper : null;
  }
}
