package dev.catchment;

import jakarta.ejb.ApplicationException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Ends a request with a status: {@code throw new Abort(404)}.
 *
 * <p>Below 500 it records no stack trace and its message is sent as the problem's detail. From 500
 * up the message is only logged, unless it is {@linkplain #expose(boolean) exposed}. In an EJB it
 * is an application exception that rolls the transaction back. It is not thread-safe while {@link
 * #header} or {@link #expose(boolean)} is being called.
 */
@ApplicationException(rollback = true)
public class Abort extends RuntimeException implements HttpError {
  private static final long serialVersionUID = 1;

  /** The status of the reply. */
  private final int status;

  /** The problem that was given, if any. */
  private final @Nullable Problem problem;

  /** The headers of the reply. */
  private final TreeMap<String, List<String>> headers =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Whether the message may reach the client. */
  private boolean expose;

  /**
   * An abort without a message.
   *
   * @param status 300 to 599
   */
  public Abort(int status) {
    this(status, null, null, null);
  }

  /**
   * An abort with a message.
   *
   * @param status 300 to 599
   * @param message the problem's detail
   */
  public Abort(int status, @Nullable String message) {
    this(status, message, null, null);
  }

  /**
   * An abort with a message and a cause.
   *
   * @param status 300 to 599
   * @param message the problem's detail
   * @param cause for the log; it never reaches the client
   */
  public Abort(int status, @Nullable String message, @Nullable Throwable cause) {
    this(status, message, cause, null);
  }

  /**
   * An abort that sends a whole problem. While it is not exposed, only the problem's status, type
   * and title are sent.
   *
   * @param problem the status and the body
   */
  public Abort(Problem problem) {
    this(problem, null);
  }

  /**
   * An abort that sends a whole problem and has a cause.
   *
   * @param problem the status and the body
   * @param cause for the log; it never reaches the client
   */
  public Abort(Problem problem, @Nullable Throwable cause) {
    this(problem.status(), problem.detail().orElse(null), cause, problem);
  }

  private Abort(
      int status, @Nullable String message, @Nullable Throwable cause, @Nullable Problem problem) {
    super(message, cause, true, status < 300 || status >= 500);
    this.status = status;
    this.problem = problem;
    this.expose = status < 500;
  }

  /**
   * A redirect with status 302.
   *
   * @param location sent as given, relative or absolute
   * @return the abort to throw
   */
  public static Abort redirect(String location) {
    return redirect(location, 302);
  }

  /**
   * A redirect.
   *
   * @param location sent as given, relative or absolute
   * @param status 300 to 399
   * @return the abort to throw
   * @throws IllegalArgumentException if the status is not a redirect's
   */
  public static Abort redirect(String location, int status) {
    return redirect(location, status, null);
  }

  /**
   * A redirect with a message.
   *
   * @param location sent as given, relative or absolute
   * @param status 300 to 399
   * @param message sent as plain text
   * @return the abort to throw
   * @throws IllegalArgumentException if the status is not a redirect's
   */
  public static Abort redirect(String location, int status, @Nullable String message) {
    if (status < 300 || status > 399) {
      throw new IllegalArgumentException("A redirect's status is from 300 to 399, not " + status);
    }
    return new Abort(status, message).header("Location", location);
  }

  /**
   * Adds a header to the reply. Call it again to repeat the header.
   *
   * @param name the header's name
   * @param value its value; line breaks in it are sent as spaces
   * @return this abort
   */
  public Abort header(String name, String value) {
    List<String> values = new ArrayList<>(headers.getOrDefault(name, List.of()));
    values.add(Objects.requireNonNull(value, "value"));
    headers.put(name, List.copyOf(values));
    return this;
  }

  /**
   * Decides whether the message reaches the client.
   *
   * @param expose true to send it, whatever the status; false to hide it
   * @return this abort
   */
  public Abort expose(boolean expose) {
    this.expose = expose;
    return this;
  }

  @Override
  public boolean expose() {
    return expose;
  }

  @Override
  public int status() {
    return status;
  }

  @Override
  public Map<String, List<String>> headers() {
    return Collections.unmodifiableMap(headers);
  }

  /**
   * The problem that this abort was made from.
   *
   * @return empty if it was made from a status
   */
  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }
}
