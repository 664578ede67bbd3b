package dev.catchment.internal.response;

import dev.catchment.internal.core.render.Body;
import dev.catchment.internal.core.render.Format;
import dev.catchment.internal.core.render.ProblemWriter;
import dev.catchment.internal.pipeline.Reply;
import jakarta.ws.rs.core.AbstractMultivaluedMap;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A reply that is not yet any runtime's. */
public final class PlainReply implements Reply {
  private final MultivaluedMap<String, Object> headers = new Headers();
  private int status = 500;
  private @Nullable Object entity;

  private static final class Headers extends AbstractMultivaluedMap<String, Object> {
    private static final long serialVersionUID = 1;

    Headers() {
      super(new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
    }
  }

  /** A string or bytes as they are, and any other entity as JSON. */
  public Body body(ProblemWriter writer) {
    MediaType type =
        Objects.requireNonNullElse(
            Response.ok().replaceAll(headers).build().getMediaType(), Format.TEXT.mediaType());
    if (entity == null || entity instanceof String) {
      byte[] text = Objects.toString(entity, "").getBytes(StandardCharsets.UTF_8);
      return new Body(type.withCharset("UTF-8"), text);
    }
    return new Body(type, entity instanceof byte[] bytes ? bytes : writer.write(entity).bytes());
  }

  @Override
  public int status() {
    return status;
  }

  @Override
  public void setStatus(int status) {
    this.status = status;
  }

  @Override
  public @Nullable Object entity() {
    return entity;
  }

  @Override
  public void setEntity(@Nullable Object entity) {
    this.entity = entity;
  }

  @Override
  public MultivaluedMap<String, Object> headers() {
    return headers;
  }
}
