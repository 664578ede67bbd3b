package dev.catchment.internal.pipeline;

/** How far a reply has come. It moves down this list, and back only when the response is reset. */
public enum Progress {
  /** Nobody has begun a body. */
  UNTOUCHED,
  /** A body has been begun, and can still be taken back. */
  BEGUN,
  /** A part is on its way to the client. A failure now has to cut the response. */
  COMMITTED,
  /** The application or the server has ended the response, so there is nothing to cut. */
  SENT,
  /** Catchment sends its reply past the application, whose output is dropped. */
  REPLACED,
  /** Writing to the client has failed. */
  CLIENT_GONE,
  /** The response was broken off, and further output is dropped. */
  CUT;

  /** Whether it is too late for another answer. */
  public boolean isCommitted() {
    return compareTo(COMMITTED) >= 0;
  }

  public boolean dropsOutput() {
    return this == REPLACED || this == CUT;
  }
}
