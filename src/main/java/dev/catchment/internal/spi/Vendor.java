package dev.catchment.internal.spi;

import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A server or library that Catchment knows. Each is asked whether or not it is there, so it links
 * against its own classes only after a check.
 */
public interface Vendor {
  /** Enters the classes and the code by which it is recognized. */
  void describe(Catalog catalog);

  /** Whether this is one of its jars, which are a server's part although a WAR may bundle them. */
  default boolean isOwnJar(String location) {
    return false;
  }

  /**
   * The 4xx that it answers an exception of its own with, which is no {@code
   * WebApplicationException}.
   */
  default Optional<Integer> clientErrorStatus(Throwable exception) {
    return Optional.empty();
  }

  /** Its own, if it is there and may be what {@code System.Logger} writes to. */
  default Optional<Mdc> mdc() {
    return Optional.empty();
  }

  /** The mappers that have to displace its own. They get their answers from {@code replies}. */
  default List<DelegatingMapper<?>> mappers(Function<Throwable, Response> replies) {
    return List.of();
  }
}
