package dev.catchment.internal.response;

import dev.catchment.internal.pipeline.Reply;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MultivaluedMap;
import org.jspecify.annotations.Nullable;

/** The response in a response filter. */
public record RestReply(ContainerResponseContext response) implements Reply {
  @Override
  public int status() {
    return response.getStatus();
  }

  @Override
  public void setStatus(int status) {
    response.setStatus(status);
  }

  @Override
  public @Nullable Object entity() {
    return response.getEntity();
  }

  @Override
  public void setEntity(@Nullable Object entity) {
    // RESTEasy's one-argument setter would turn a 204 into a 200, and the other way round.
    int status = response.getStatus();
    response.setEntity(entity);
    response.setStatus(status);
  }

  @Override
  public MultivaluedMap<String, Object> headers() {
    return response.getHeaders();
  }
}
