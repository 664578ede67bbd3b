package dev.catchment.internal.pipeline;

import dev.catchment.Problem;
import dev.catchment.internal.render.Format;
import dev.catchment.internal.rules.Verdict;
import jakarta.ws.rs.container.ContainerResponseContext;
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
import org.jspecify.annotations.Nullable;

/**
 * The response to a failure, which the steps change in place. In a response filter it shares its
 * headers with the runtime's response, so they are not copied.
 */
public final class Reply {
  private final MultivaluedMap<String, Object> headers;
  private int status;
  private @Nullable Object entity;
  private @Nullable MediaType bodyType;
  private @Nullable String page;

  private Reply(int status, MultivaluedMap<String, Object> headers, @Nullable Object entity) {
    this.status = status;
    this.headers = headers;
    this.entity = entity;
  }

  /** The headers are copied, because they belong to an exception or to the application. */
  public static Reply of(int status, Map<String, List<Object>> headers, @Nullable Object entity) {
    Reply reply = new Reply(status, new Headers(), entity);
    reply.addHeaders(headers);
    return reply;
  }

  public static Reply of(Response response) {
    return of(response.getStatus(), response.getMetadata(), response.getEntity());
  }

  /** The response in a filter. A change of the status or the entity needs {@link #applyTo}. */
  public static Reply viewOf(ContainerResponseContext response) {
    return new Reply(response.getStatus(), response.getHeaders(), response.getEntity());
  }

  /**
   * Writes the status and the entity to the response. The status comes last: with an entity,
   * RESTEasy turns a 204 into a 200, and the other way round.
   */
  public void applyTo(ContainerResponseContext response) {
    if (entity != response.getEntity() || status != response.getStatus()) {
      response.setEntity(entity);
      response.setStatus(status);
    }
  }

  public static void dropEntity(ContainerResponseContext response) {
    new Reply(response.getStatus(), response.getHeaders(), null).applyTo(response);
  }

  public Response toResponse() {
    return Response.status(status).replaceAll(headers).entity(entity).build();
  }

  public int status() {
    return status;
  }

  void setStatus(int status) {
    this.status = status;
  }

  /** The keys ignore letter case. */
  public MultivaluedMap<String, Object> headers() {
    return headers;
  }

  /**
   * Unlike {@code putSingle}, this leaves the earlier list as it is, which may be the
   * application's.
   */
  public void setHeader(String name, Object value) {
    List<Object> values = new ArrayList<>(1);
    values.add(value);
    headers.put(name, values);
  }

  /** The headers as the runtime writes them, which knows how to format a cookie or a date. */
  public Map<String, List<String>> writtenHeaders() {
    return Response.ok().replaceAll(headers).build().getStringHeaders();
  }

  public @Nullable Object entity() {
    return entity;
  }

  public void setEntity(@Nullable Object entity) {
    this.entity = entity;
  }

  /** The problem that this reply has, or that it lacks as an error without an entity. */
  Optional<Problem> problem() {
    if (entity instanceof Problem given && status <= 599) {
      return Optional.of(Verdict.withStatus(given, status));
    }
    return entity == null && status >= 400 && status <= 599
        ? Optional.of(Problem.of(status))
        : Optional.empty();
  }

  /** Makes the finished bytes the entity. */
  void setBody(MediaType type, byte[] bytes) {
    bodyType = type;
    setHeader("Content-Type", type);
    entity = bytes;
  }

  /**
   * The type of the bytes that Catchment has written. It is null while the entity is anything else.
   */
  public @Nullable MediaType bodyType() {
    return bodyType;
  }

  /** The path of an error page to show in place of the body. */
  public @Nullable String page() {
    return page;
  }

  public void setPage(@Nullable String page) {
    this.page = page;
  }

  /** Takes the other's status, entity and headers. The headers that the other lacks are kept. */
  public void replaceWith(Reply other) {
    status = other.status;
    entity = other.entity;
    headers.remove("Content-Type");
    addHeaders(other.headers);
  }

  /** Each replaces the header of its name, except that cookies and {@code Vary} add up. */
  void addHeaders(Map<String, List<Object>> more) {
    if (!more.isEmpty()) {
      more.forEach(this::addHeader);
    }
  }

  void addHeader(String name, List<Object> values) {
    boolean addsUp = name.equalsIgnoreCase("Set-Cookie") || name.equalsIgnoreCase("Vary");
    List<Object> all = new ArrayList<>(values);
    if (addsUp && headers.containsKey(name)) {
      all.addAll(0, headers.get(name));
    }
    headers.put(name, all);
  }

  /**
   * Gives an entity its media type. A filter, handler or mapper that names none is not bound by
   * {@code @Produces}.
   */
  public void ensureMediaType() {
    if (status == 304) {
      entity = null;
    } else if (entity != null && !headers.containsKey("Content-Type")) {
      boolean bytes =
          entity instanceof byte[]
              || entity instanceof InputStream
              || entity instanceof File
              || entity instanceof StreamingOutput;
      MediaType other =
          bytes ? MediaType.APPLICATION_OCTET_STREAM_TYPE : MediaType.APPLICATION_JSON_TYPE;
      setHeader("Content-Type", entity instanceof String ? Format.TEXT.mediaType() : other);
    }
  }

  private static final class Headers extends AbstractMultivaluedMap<String, Object> {
    private static final long serialVersionUID = 1;

    Headers() {
      super(new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
    }
  }
}
