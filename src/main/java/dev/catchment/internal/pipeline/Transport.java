package dev.catchment.internal.pipeline;

import dev.catchment.internal.form.Body;
import dev.catchment.internal.request.Target;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The HTTP layer under Jakarta REST. The defaults are for one that offers no control. */
public interface Transport {
  Target target();

  @Nullable String header(String name);

  Map<String, List<String>> headers();

  boolean isAnonymous();

  default boolean isCommitted() {
    return false;
  }

  /** Whether the response has a header that Jakarta REST does not know of. */
  default boolean hasResponseHeader(String name) {
    return false;
  }

  /** Sets a header past Jakarta REST, and tells whether that was possible. */
  default boolean setResponseHeader(String name, String value) {
    return false;
  }

  /** Called as the request enters Jakarta REST. */
  default void enterRest() {}

  /** Drops what the failed resource wrote, before a body of the application's is sent. */
  default void restart() {}

  /**
   * Sees to it that the client gets the page, if one is given and works, or else exactly this body.
   */
  default void deliver(int status, Body body, @Nullable String page) {}

  /** The body is complete, so nobody needs to hear that the client has left before its end. */
  default void ignoreHangUp() {}

  /** Whether the server has already answered with an error of its own. */
  default boolean hasSentError() {
    return false;
  }

  /** Drops all further output. */
  default void mute() {}

  /** Breaks the connection off, and tells whether that was possible. */
  default boolean cut() {
    return false;
  }
}
