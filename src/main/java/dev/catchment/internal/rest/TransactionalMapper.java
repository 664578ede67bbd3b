package dev.catchment.internal.rest;

import jakarta.transaction.TransactionalException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.function.Function;

/**
 * Displaces Payara's own mapper, which answers a failed commit with another request's response. It
 * is not scanned, for the reason given in {@link ValidationMapper}.
 */
public final class TransactionalMapper implements ExceptionMapper<TransactionalException> {
  private final Function<Throwable, Response> replies;

  TransactionalMapper(Function<Throwable, Response> replies) {
    this.replies = replies;
  }

  @Override
  public Response toResponse(TransactionalException exception) {
    return replies.apply(exception);
  }
}
