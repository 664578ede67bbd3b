package dev.catchment.internal.rest;

import jakarta.transaction.TransactionalException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;

/**
 * Displaces Payara's own mapper, which answers a failed commit with another request's response. It
 * is not scanned, for the reason given in {@link ValidationMapper}.
 */
public class TransactionalMapper implements ExceptionMapper<TransactionalException> {
  @Override
  public Response toResponse(TransactionalException exception) {
    return Thrown.handOver(exception);
  }
}
