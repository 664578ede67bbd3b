package dev.catchment.internal.spi;

import dev.catchment.internal.support.reflect.Members;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A library that reads a JSON body into objects. */
public interface JsonLibrary extends Vendor {
  /** Its name, if it is there to be a {@link #serializer}. */
  default Optional<String> name() {
    return Optional.empty();
  }

  /** The line and the column of a failure. */
  default Optional<List<Long>> position(Throwable exception) {
    return Optional.empty();
  }

  /** The names and indexes that lead to the value that could not be read. */
  default Optional<List<String>> path(Throwable exception) {
    return Optional.empty();
  }

  /** What it wanted at that path, in a body that it was reading as {@code root}. */
  default Optional<Expected> expected(Throwable exception, Type root, Providers providers) {
    return Optional.empty();
  }

  /** Where each cause names one step of that path, and leaves out indexes and keys: its step. */
  default Optional<String> property(Throwable exception) {
    return Optional.empty();
  }

  /**
   * What the application has it read the class with just now. The next three answers hold while
   * that is the same.
   */
  default Optional<Object> configuration(Class<?> owner, Providers providers) {
    return Optional.empty();
  }

  /** A property's name in JSON, if it reads the class and goes by annotations of its own. */
  default Optional<String> nameOf(Class<?> owner, Members.Property property, Providers providers) {
    return Optional.empty();
  }

  /**
   * The name by the application's naming strategy, for a property that JSON-B's annotations skip.
   */
  default Optional<String> translate(Class<?> owner, String property, Providers providers) {
    return Optional.empty();
  }

  /** What is put before and after the names of an unwrapped property's members. */
  record Affixes(String prefix, String suffix) {}

  /** Present if it fills the property from members of the enclosing object. */
  default Optional<Affixes> unwrapping(
      Class<?> owner, Members.Property property, Providers providers) {
    return Optional.empty();
  }

  /** Whether it reads the class, and never fills the property. */
  default boolean ignores(Class<?> owner, Members.Property property, Providers providers) {
    return false;
  }

  /** Whether a reader has made this of the body, although the resource takes another class. */
  default boolean isOfOtherClass(Object body, Class<?> expected) {
    return false;
  }

  /**
   * Makes what writes any object as JSON, with no configuration. Only one that has a {@link #name}
   * is asked.
   */
  default Function<Object, String> serializer() {
    throw new UnsupportedOperationException();
  }

  /** For one that lets a bad value through, or does not say where it was. */
  default Optional<JsonValueCheck> valueCheck() {
    return Optional.empty();
  }
}
