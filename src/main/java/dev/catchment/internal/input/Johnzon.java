package dev.catchment.internal.input;

import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Johnzon, the JSON-B of TomEE, by reflection. */
public final class Johnzon {
  public static final String PACKAGE = "org.apache.johnzon.";
  static final String READER = PACKAGE + "jaxrs.jsonb.jaxrs.JsonbJaxrsProvider";

  private Johnzon() {}

  /** The name by the application's naming strategy, if its {@code Jsonb} is Johnzon's. */
  static Optional<String> translate(Class<?> owner, String property, Providers providers) {
    try {
      return JsonProviders.jsonb(owner, providers)
          .map(
              (Object jsonb) ->
                  Internals.get(
                      Internals.field(Internals.field(jsonb, "delegate"), "config"),
                      "getAccessMode"))
          .flatMap(access -> Internals.attempt(namingOf(access), "translateName", property))
          .map(Object::toString);
    } catch (RuntimeException otherImplementation) {
      return Optional.empty();
    }
  }

  private static Object namingOf(Object access) {
    return Members.field(access.getClass(), "naming").isPresent()
        ? Internals.field(access, "naming")
        : namingOf(Internals.field(access, "delegate"));
  }

  /** Whether Johnzon reads the class, and by the rules of JSON-B never fills the property. */
  public static boolean ignores(Class<?> owner, Members.Property property, Providers providers) {
    if (JsonProviders.reader(owner, providers)
        .filter(reader -> Types.isA(reader, Set.of(READER)))
        .isEmpty()) {
      return false;
    }
    boolean made =
        owner.isRecord()
            || Stream.<Executable>concat(
                    Stream.of(owner.getConstructors()), Stream.of(owner.getMethods()))
                .anyMatch(code -> has(List.of(code.getAnnotations()), "JsonbCreator"));
    boolean open =
        Members.field(owner, property.name())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .isPresent()
            || Stream.of(owner.getMethods())
                .anyMatch(method -> method.getName().equalsIgnoreCase("set" + property.name()))
            || has(property.annotations(), "JsonbProperty")
            || has(List.of(owner.getAnnotations()), "JsonbVisibility");
    return !made && (!open || has(property.annotations(), "JsonbTransient"));
  }

  private static boolean has(List<Annotation> annotations, String name) {
    return annotations.stream()
        .anyMatch(annotation -> annotation.annotationType().getSimpleName().equals(name));
  }
}
