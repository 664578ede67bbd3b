package dev.catchment.internal.spi;

import java.util.List;

/**
 * An application server. Its requests and contexts are objects here: the core knows no servlets.
 */
public interface Server extends Vendor {
  /** Cuts the response to an unwrapped servlet request, if it is this server's and that works. */
  boolean cut(Object servletRequest);

  /** Whether it throws this where other servers call {@code sendError(404)}. */
  default boolean isMissingFile(Throwable exception) {
    return false;
  }

  /** The cookies of an unwrapped response that are not among its headers yet. */
  default List<?> unlistedCookies(Object servletResponse) {
    return List.of();
  }

  /**
   * Ends a forward as it does for a response that nobody has wrapped; see {@link
   * Code#FLUSHING_WRAPPER}.
   */
  default void endForward(Object servletResponse) {}

  /** Whether it completes an asynchronous request in {@code sendError}. */
  default boolean isCompletedBySendError(Object servletContext) {
    return false;
  }

  /** Whether it has loaded a class for the application, outside the application's own loaders. */
  default boolean isUsersModule(ClassLoader loader, String location) {
    return false;
  }

  /** Whether it is running, and its log starts a trace on the line of the message. */
  default boolean appendsExceptionToLine() {
    return false;
  }

  /** Whether it is running, and starts spans whose ids lead nowhere while telemetry is off. */
  default boolean startsIdleSpans() {
    return false;
  }

  /** Whether it is running, and calls an OpenAPI filter without the WAR's context class loader. */
  default boolean filtersOpenApiOutsideWar() {
    return false;
  }
}
