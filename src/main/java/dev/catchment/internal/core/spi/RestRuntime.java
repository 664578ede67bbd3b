package dev.catchment.internal.core.spi;

import dev.catchment.internal.core.request.Parameter;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the exceptions and objects of a Jakarta REST runtime tell. */
public interface RestRuntime extends Vendor {
  /** Whether this is one of its jars, which a WAR may bundle. */
  boolean isOwnJar(String location);

  /** The parameter that could not be converted. */
  Optional<Parameter> badParameter(Throwable exception);

  /** The 4xx in an exception of its own that is no {@code WebApplicationException}. */
  default Optional<Integer> clientErrorStatus(Throwable exception) {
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
