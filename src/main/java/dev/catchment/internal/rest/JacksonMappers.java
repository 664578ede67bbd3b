package dev.catchment.internal.rest;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.List;
import java.util.function.Function;

/**
 * These displace the servers' Jackson mappers, which answer 400 whoever is at fault, on Payara with
 * the message. They are not scanned, because Jackson may be absent.
 */
public final class JacksonMappers {
  private JacksonMappers() {}

  static List<Object> all(Function<Throwable, Response> replies) {
    return List.of(new Processing(replies), new Parse(replies), new Mapping(replies));
  }

  /** In place of WildFly's. */
  @Priority(1)
  public static final class Processing implements ExceptionMapper<JsonProcessingException> {
    private final Function<Throwable, Response> replies;

    Processing(Function<Throwable, Response> replies) {
      this.replies = replies;
    }

    @Override
    public Response toResponse(JsonProcessingException exception) {
      return replies.apply(exception);
    }
  }

  /** In place of one of Payara's. */
  @Priority(1)
  public static final class Parse implements ExceptionMapper<JsonParseException> {
    private final Function<Throwable, Response> replies;

    Parse(Function<Throwable, Response> replies) {
      this.replies = replies;
    }

    @Override
    public Response toResponse(JsonParseException exception) {
      return replies.apply(exception);
    }
  }

  /** In place of the other. */
  @Priority(1)
  public static final class Mapping implements ExceptionMapper<JsonMappingException> {
    private final Function<Throwable, Response> replies;

    Mapping(Function<Throwable, Response> replies) {
      this.replies = replies;
    }

    @Override
    public Response toResponse(JsonMappingException exception) {
      return replies.apply(exception);
    }
  }
}
