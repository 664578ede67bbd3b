package dev.catchment.internal.rest;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;

/**
 * These displace the servers' Jackson mappers, which answer 400 whoever is at fault, on Payara with
 * the message. They are not scanned, because Jackson may be absent.
 */
public final class JacksonMappers {
  private JacksonMappers() {}

  /** In place of WildFly's. */
  @Priority(1)
  public static class Processing implements ExceptionMapper<JsonProcessingException> {
    @Override
    public Response toResponse(JsonProcessingException exception) {
      return Thrown.handOver(exception);
    }
  }

  /** In place of one of Payara's. */
  @Priority(1)
  public static class Parse implements ExceptionMapper<JsonParseException> {
    @Override
    public Response toResponse(JsonParseException exception) {
      return Thrown.handOver(exception);
    }
  }

  /** In place of the other. */
  @Priority(1)
  public static class Mapping implements ExceptionMapper<JsonMappingException> {
    @Override
    public Response toResponse(JsonMappingException exception) {
      return Thrown.handOver(exception);
    }
  }
}
