package dev.catchment;

import java.util.List;
import java.util.Map;

/**
 * An exception that knows its HTTP reply. Any exception may implement this; {@link Abort} is the
 * ready-made one, and {@link HttpStatus} says the same with an annotation.
 *
 * <p>If one of these methods throws, the exception is an unexpected failure (500).
 */
public interface HttpError {
  /**
   * The status of the reply.
   *
   * @return 300 to 599; anything else makes this an unexpected failure
   */
  int status();

  /**
   * Whether the exception's message may reach the client.
   *
   * @return by default, true below 500
   */
  default boolean expose() {
    return status() < 500;
  }

  /**
   * Headers for the reply.
   *
   * @return the values of each header by its name; by default none
   */
  default Map<String, List<String>> headers() {
    return Map.of();
  }
}
