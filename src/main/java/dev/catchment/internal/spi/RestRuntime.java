package dev.catchment.internal.spi;

import dev.catchment.internal.request.Parameter;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the exceptions and objects of a Jakarta REST runtime tell. */
public interface RestRuntime extends Vendor {

  /** The parameter that could not be converted. */
  Optional<Parameter> badParameter(Throwable exception);

  /** The context parameter in which an application lists further wrappers, with commas. */
  default Optional<String> wrapperParameter() {
    return Optional.empty();
  }

  /** Whether this attribute would make it take a page's request for the one that has failed. */
  default boolean keepsRequestIn(String attribute) {
    return false;
  }

  /** Puts what {@link #badParameter} knows around an exception that does not name its parameter. */
  default Optional<Throwable> namingParameter(Throwable exception) {
    return Optional.empty();
  }

  /**
   * Whether the 500 that it is setting just now is empty, because sending an error has failed too.
   */
  default boolean isGivingUp() {
    return false;
  }

  /**
   * What stands for the failure that it is answering with a 500 just now, past every mapper and
   * filter.
   */
  default Optional<Throwable> unreportedFailure() {
    return Optional.empty();
  }

  /** For a converter's exception that it lets through as it is, from an element of a list. */
  default Optional<BadList> badList(Throwable exception) {
    return Optional.empty();
  }

  /** Whether it has let in a multipart body with a part that has no name. */
  default boolean hasUnnamedPart(@Nullable Object body) {
    return false;
  }

  /**
   * A list of parameters with a bad element. Which list it was is not known.
   *
   * @param in {@code query}, {@code header} and so on
   * @param named makes what the runtime throws for a parameter of that name that is no list
   */
  record BadList(String in, Function<String, Throwable> named) {}
}
