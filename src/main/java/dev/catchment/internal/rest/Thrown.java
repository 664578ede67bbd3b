package dev.catchment.internal.rest;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An exception on its way from a mapper to the first response filter. A scanned mapper belongs to
 * no {@code Application} and is given no request; that filter has both.
 */
public record Thrown(Throwable get) implements Supplier<Throwable> {
  /**
   * The exception, if the entity is a {@code Thrown}. That is asked by name: in an EAR, Payara
   * gives every WAR the first one's copy of a mapper.
   */
  public static @Nullable Throwable in(@Nullable Object entity) {
    return entity instanceof Supplier<?> thrown
            && entity.getClass().getName().equals(Thrown.class.getName())
        ? (Throwable) thrown.get()
        : null;
  }

  static Response handOver(Throwable exception) {
    // Without a type, RESTEasy would negotiate one from an Accept header that may be malformed.
    return Response.serverError()
        .type(MediaType.TEXT_PLAIN_TYPE)
        .entity(new Thrown(exception))
        .build();
  }

  /** What a client would get if this were ever written as an entity. */
  @Override
  public String toString() {
    return "Internal Server Error";
  }
}
