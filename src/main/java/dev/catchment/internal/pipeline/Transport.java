package dev.catchment.internal.pipeline;

/** The server's response under Jakarta REST. The defaults are for one that offers no control. */
public interface Transport {
  /** Without servlets, and for a page, which has no hold on the real response. */
  Transport NONE = new Transport() {};

  default boolean isCommitted() {
    return false;
  }

  /** Whether the response is committed, and declares that its body has this length. */
  default boolean endsAfter(long bytes) {
    return false;
  }

  /** The status that the response has so far. */
  default int status() {
    return 200;
  }

  /** Whether the request has gone asynchronous. */
  default boolean isAsync() {
    return false;
  }

  /** Whether the response has a header that Jakarta REST does not know of. */
  default boolean hasHeader(String name) {
    return false;
  }

  /** Called as the request enters Jakarta REST. */
  default void enterRest() {}

  /** Whether the resource has begun a body of its own, past Jakarta REST. */
  default boolean hasBodyOfResource() {
    return false;
  }

  /** Drops what the failed resource wrote, before a body of the application's is sent. */
  default void dropBody(int status) {}

  /**
   * Sees to it that the client gets the rendered reply or its page, and nothing that was written
   * before.
   */
  default void deliver(Reply reply) {}

  /** Answers an exception at once, for which Jakarta REST will send nothing any more. */
  default void answerPastRest(Throwable thrown) {}

  /** Aborts the response's connection, and tells whether that was possible. */
  default boolean cut() {
    return false;
  }
}
