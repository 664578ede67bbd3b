package dev.catchment.internal.rest;

import dev.catchment.internal.render.Reply;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Translates between the response in a response filter and the core's {@link Reply}. */
final class Responses {
  private Responses() {}

  /** Only what differs is written back, because a runtime's setters have side effects. */
  static void change(ContainerResponseContext response, UnaryOperator<Reply> change) {
    Reply before = Reply.of(response.getStatus(), response.getHeaders(), response.getEntity());
    Reply after = change.apply(before);
    if (after.entity() != before.entity() || after.status() != before.status()) {
      set(response, after.status(), after.entity());
    }
    MultivaluedMap<String, Object> headers = response.getHeaders();
    for (String name : before.headers().keySet()) {
      if (!after.headers().containsKey(name)) {
        headers.remove(name);
      }
    }
    after
        .headers()
        .forEach(
            (name, values) -> {
              if (!values.equals(before.header(name))) {
                headers.put(name, new ArrayList<>(values));
              }
            });
  }

  static void dropEntity(ContainerResponseContext response) {
    set(response, response.getStatus(), null);
  }

  /**
   * The status comes last: with an entity, RESTEasy turns a 204 into a 200, and the other way
   * round.
   */
  private static void set(ContainerResponseContext response, int status, @Nullable Object entity) {
    response.setEntity(entity);
    response.setStatus(status);
  }
}
