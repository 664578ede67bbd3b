package dev.catchment.internal.render;

import dev.catchment.Problem;
import dev.catchment.internal.rules.Verdict;
import jakarta.ws.rs.core.AbstractMultivaluedMap;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.File;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A response as a value, inside Jakarta REST or outside it.
 *
 * @param headers never changed; the keys ignore letter case
 */
public record Reply(int status, Map<String, List<Object>> headers, @Nullable Object entity) {
  public static Reply of(int status, Map<String, List<Object>> headers, @Nullable Object entity) {
    Reply bare = new Reply(status, Map.of(), entity);
    return headers.isEmpty() ? bare : bare.edit(own -> layOver(own, headers));
  }

  public static Reply of(Response response) {
    return of(response.getStatus(), response.getMetadata(), response.getEntity());
  }

  /** This in the place of an earlier reply, whose other headers stay. */
  public Reply over(Reply earlier) {
    return new Reply(status, earlier.headers, entity)
        .withoutHeader("Content-Type")
        .edit(all -> layOver(all, headers));
  }

  private static void layOver(MultivaluedMap<String, Object> all, Map<String, List<Object>> more) {
    more.forEach(
        (name, values) -> {
          if (name.equalsIgnoreCase("Set-Cookie") || name.equalsIgnoreCase("Vary")) {
            all.addAll(name, values);
          } else {
            all.put(name, new ArrayList<>(values));
          }
        });
  }

  /** A copy with changed headers. */
  public Reply edit(Consumer<MultivaluedMap<String, Object>> change) {
    MultivaluedMap<String, Object> copy = copyOfHeaders();
    change.accept(copy);
    return new Reply(status, copy, entity);
  }

  public Reply withHeader(String name, Object value) {
    return edit(all -> all.putSingle(name, value));
  }

  public Reply withoutHeader(String name) {
    return headers.containsKey(name) ? edit(all -> all.remove(name)) : this;
  }

  public Reply withStatus(int other) {
    return new Reply(other, headers, entity);
  }

  public Reply withEntity(@Nullable Object other) {
    return new Reply(status, headers, other);
  }

  public List<Object> header(String name) {
    return headers.getOrDefault(name, List.of());
  }

  /** The problem that this reply has, or that it lacks as an error without an entity. */
  public Optional<Problem> problem() {
    if (entity instanceof Problem given && status <= 599) {
      return Optional.of(Verdict.withStatus(given, status));
    }
    return entity == null && status >= 400 && status <= 599
        ? Optional.of(Problem.of(status))
        : Optional.empty();
  }

  /** A filter, handler or mapper that names no media type is not bound by {@code @Produces}. */
  public Reply withMediaType() {
    if (status == 304) {
      return withEntity(null);
    } else if (entity == null || headers.containsKey("Content-Type")) {
      return this;
    }
    boolean bytes =
        entity instanceof byte[]
            || entity instanceof InputStream
            || entity instanceof File
            || entity instanceof StreamingOutput;
    MediaType other =
        bytes ? MediaType.APPLICATION_OCTET_STREAM_TYPE : MediaType.APPLICATION_JSON_TYPE;
    return withHeader("Content-Type", entity instanceof String ? Format.TEXT.mediaType() : other);
  }

  public Response toResponse() {
    return Response.status(status).replaceAll(copyOfHeaders()).entity(entity).build();
  }

  /** The headers as the runtime writes them, which knows how to format a cookie or a date. */
  public Map<String, List<String>> writtenHeaders() {
    return Response.ok().replaceAll(copyOfHeaders()).build().getStringHeaders();
  }

  private MultivaluedMap<String, Object> copyOfHeaders() {
    Headers copy = new Headers();
    headers.forEach((name, values) -> copy.put(name, new ArrayList<>(values)));
    return copy;
  }

  private static final class Headers extends AbstractMultivaluedMap<String, Object> {
    private static final long serialVersionUID = 1;

    Headers() {
      super(new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
    }
  }
}
