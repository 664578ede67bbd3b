package dev.catchment.internal.spi;

/** What an exception can say, whichever library has thrown it. */
public enum Meaning {
  /** It only carries its cause. A subclass, such as EJBAccessException, has something to say. */
  WRAPPER,
  /** What a reader throws at bad input, and around what goes wrong beneath it. */
  READER_FAILURE,
  /** The runtimes have a mapper that answers it with a 400. */
  REFUSED_BY_RUNTIME,
  /** What is thrown at a reader for bytes that make no sense. */
  BAD_BYTES,
  /** The body is not well-formed. */
  SYNTAX_ERROR,
  /** The application's class cannot be read, whatever the input. */
  BAD_CLASS,
  /** Violated constraints. It holds the rejected values, whatever its message says. */
  VIOLATIONS,
  /** The runtime has refused the request's charset before any reader was asked. */
  UNKNOWN_CHARSET,
  /** No reader takes the body, which the runtime answers with a 415 only if nobody intercepts. */
  NO_READER,
  /** The request's body is past a limit. */
  TOO_LARGE,
  /** Its message repeats the input that it was thrown at. */
  QUOTES_INPUT,
  /** Its message names classes, members or counts, and never a value that was rejected. */
  NAMES_CODE,
  /** Its message is the Jakarta REST runtime's, whatever its class. */
  RUNTIME_MESSAGE,
  /** It holds the response that a client has received from another service. */
  UPSTREAM_REPLY,
  /** A security framework has denied access, and has a servlet filter that answers this. */
  SECURITY,
  /** It was made while the container was answering a forward to a view that does not exist. */
  MISSING_VIEW,
  /** A client has given up waiting. */
  UPSTREAM_TIMEOUT,
  TRANSACTION_TIMEOUT,
  /** A persistence provider has failed, in a way that may have no kind. */
  PERSISTENCE,
  POOL_EXHAUSTED,
  /** The connection was closed before this call. */
  CONNECTION_CLOSED,
  /** The driver has raised it by itself, without a word from the database. */
  RAISED_BY_DRIVER
}
