package dev.catchment.internal.rest;

import jakarta.validation.ValidationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.function.Function;

/**
 * Takes validation from the servers' own mappers, which leak values. On Payara that needs the
 * default priority, which could also beat the application's mapper. So it is not scanned.
 */
public final class ValidationMapper implements ExceptionMapper<ValidationException> {
  private final Function<Throwable, Response> replies;

  ValidationMapper(Function<Throwable, Response> replies) {
    this.replies = replies;
  }

  @Override
  public Response toResponse(ValidationException exception) {
    return replies.apply(exception);
  }
}
