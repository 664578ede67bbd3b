package dev.catchment.internal.rest;

import dev.catchment.internal.pipeline.Exchange;
import dev.catchment.internal.pipeline.Pipeline;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.internal.request.Request;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.Response;

/**
 * On an unknown runtime a mapper has no way to its request. So it sends the exception on to the
 * first response filter, as the value of a header.
 */
record DeferredException(Throwable thrown) {
  private static final String HEADER = "Catchment-Deferred";

  static Response toResponse(Throwable thrown, Pipeline pipeline) {
    Reply preview = pipeline.preview(thrown, Request.NONE);
    preview.setHeader(HEADER, new DeferredException(thrown));
    return FailureMapper.responseOf(preview);
  }

  /** Makes such a response what the mapper would have answered. */
  static void resume(ContainerResponseContext response, Exchange exchange) {
    if (response.getHeaders().getFirst(HEADER) instanceof DeferredException deferred) {
      response.getHeaders().remove(HEADER);
      Response answer = FailureMapper.responseOf(FailureMapper.replyTo(deferred.thrown, exchange));
      FailureFilter.replace(response, Reply.of(answer)).applyTo(response);
    }
  }

  @Override
  public String toString() {
    return "yes";
  }
}
