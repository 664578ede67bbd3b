package dev.catchment.internal.pipeline;

import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A response while it can still be changed, inside Jakarta REST or outside it. */
public interface Reply {
  int status();

  void setStatus(int status);

  @Nullable Object entity();

  void setEntity(@Nullable Object entity);

  /** Its keys ignore letter case. */
  MultivaluedMap<String, Object> headers();

  /** Takes a status and an entity, and lays the headers over its own. */
  default void become(int status, Map<String, List<Object>> headers, @Nullable Object entity) {
    setStatus(status);
    setEntity(entity);
    headers().remove("Content-Type");
    headers.forEach(
        (name, values) -> {
          if (name.equalsIgnoreCase("Set-Cookie") || name.equalsIgnoreCase("Vary")) {
            headers().addAll(name, values);
          } else {
            headers().put(name, new ArrayList<>(values));
          }
        });
  }

  default void become(Response response) {
    become(response.getStatus(), response.getMetadata(), response.getEntity());
  }
}
