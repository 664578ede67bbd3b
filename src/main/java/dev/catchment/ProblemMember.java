package dev.catchment;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sends the result of an exception's method as a member of the problem. The exception needs {@link
 * HttpStatus} or {@link HttpError}, and the method takes no parameters.
 *
 * <p>A member is sent only where the exception's message may be. It is left out if it is null or an
 * empty {@code Optional}. If the method throws, or its result cannot be written as JSON, the member
 * is left out and that is logged.
 *
 * <p>An object is written by JSON-B wherever that is present. Only {@code @JsonbTransient} then
 * hides one of its properties, and Jackson's {@code @JsonIgnore} does not.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ProblemMember {

  /**
   * The member's name.
   *
   * @return the name, or nothing for that of the property: {@code balance} for {@code balance()}
   *     and for {@code getBalance()}
   */
  String value() default "";
}
