package dev.catchment.internal.rest;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;

/**
 * What all of Catchment's exception mappers do. A subclass only names the exception and the
 * priority. The application may call a mapper too, so this changes nothing on the wire. {@link
 * FailureFilter} does that, once the answer has become the response.
 */
public abstract class FailureMapper<E extends Throwable> implements ExceptionMapper<E> {
  /** The priority that lets an application's own catch-all win. */
  static final int CATCH_ALL = 8999;

  final EntryFilter entry;

  FailureMapper(EntryFilter entry) {
    this.entry = entry;
  }

  @Override
  public Response toResponse(E thrown) {
    return entry.answer(thrown);
  }
}
