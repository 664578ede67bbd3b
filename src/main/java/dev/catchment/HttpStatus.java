package dev.catchment;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives an exception class and its subclasses a status, for domain code that should not implement
 * {@link HttpError}. With a {@link #code()} and {@link ProblemMember}s it declares a whole error,
 * from which the reply, its translations, the OpenAPI document and the catalog follow.
 *
 * <p>Where a class has both, the interface wins. The annotation then counts only if it has a code,
 * and only for the code, the type and the title.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface HttpStatus {
  /**
   * The status of the reply.
   *
   * @return 300 to 599; anything else makes the exception an unexpected failure
   */
  int value();

  /**
   * Whether the exception's message and its {@link ProblemMember}s may reach the client.
   *
   * @return by default, only below 500
   */
  Expose expose() default Expose.BELOW_500;

  /**
   * The problem's code, which a client branches on. It is sent even if the message is hidden.
   *
   * @return a name such as {@code insufficient-funds} that no unrelated class has, or nothing
   */
  String code() default "";

  /**
   * The problem's type.
   *
   * @return a URI reference
   */
  String type() default "about:blank";

  /**
   * The problem's title.
   *
   * @return the title, or nothing for the phrase of the status
   */
  String title() default "";

  /** When an exception's message is sent as the problem's detail. */
  enum Expose {
    /** If the status is below 500. */
    BELOW_500,
    /** Whatever the status. */
    ALWAYS,
    /** Not at all. */
    NEVER
  }
}
