package dev.catchment.internal.spi;

/** The parts of a library's code. A place in one is the start of {@code package.Class.method}. */
public enum Code {
  /** All the code of what reads a request's input, which a WAR may also bundle. */
  READER,
  /** Where a value of the input is being parsed, converted or checked. */
  READING,
  /** Where a class is examined or instantiated, without a look at the input. */
  BUILDING,
  /** Converters and parsers of headers, whose exception is of a general class. */
  CONVERTER,
  /** The annotations that have the application's own code read a value. */
  CUSTOM_READING,
  /** Where the content of a part is read, for which no interceptor is called. */
  PART_READING,
  /** Where a multipart body is taken apart, but not where the parts are written to disk. */
  PART_PARSER,
  /** Where a runtime applies the request's body as a patch, before any reader is called. */
  PATCHING,
  /** A Jakarta REST client, whose input is another service's reply. */
  CLIENT,
  /** The servlets and filters that are a Jakarta REST runtime. */
  REST_SERVLET,
  /** What flushes a wrapped response to end a forward, but closes its own to give it a length. */
  ENDING_FORWARD,
  /** What flushes a wrapped response after each servlet, and so costs it its length. */
  FLUSHING_WRAPPER,
  /** What lies between the application and the database, and may be in the WAR as well. */
  DATABASE,
  /** A framework whose proxies stand between the application's own classes. */
  PROXYING,
  POOL,
  /** Where a driver sends a commit. Further out, a commit also flushes, which is not in doubt. */
  COMMIT,
  /** Where a reference that was handed out earlier, or is part of a result, gets its row. */
  LOADING_REFERENCE,
  /** Where a reference that the application asks for gets its row at once. */
  MAKING_REFERENCE
}
