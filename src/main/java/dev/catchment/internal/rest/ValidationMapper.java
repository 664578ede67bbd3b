package dev.catchment.internal.rest;

import jakarta.validation.ValidationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;

/**
 * Takes validation from the servers' own mappers, which leak values. On Payara that needs the
 * default priority, which could also beat the application's mapper. So it is not scanned.
 */
public class ValidationMapper implements ExceptionMapper<ValidationException> {
  @Override
  public Response toResponse(ValidationException exception) {
    return Thrown.handOver(exception);
  }
}
