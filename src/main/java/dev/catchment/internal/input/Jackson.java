package dev.catchment.internal.input;

import dev.catchment.internal.support.reflect.CreatorParameters;
import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Members.Property;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The reader of Jackson 2 or 3 for one class. The two have the same annotations, and differ in
 * their packages and a few names. This is reflection, because the server's copy of Jackson need not
 * be visible to the application.
 */
public record Jackson(Object reader, Class<?> owner) {

  public static final String V2 = "com.fasterxml.jackson.";
  public static final String V3 = "tools.jackson.";

  /** What Jackson throws, except for a failure of the stream that it reads. */
  static final Set<String> EXCEPTIONS =
      Set.of(
          V2 + "core.JsonProcessingException",
          V3 + "databind.DatabindException",
          V3 + "core.exc.StreamReadException",
          V3 + "core.exc.StreamConstraintsException");

  private static final String PROPERTY = "com.fasterxml.jackson.annotation.JsonProperty";

  /** Each name twice: once in the package of Jackson 2, and once in that of Jackson 3. */
  static List<String> inBothVersions(String... names) {
    return Stream.of(names).flatMap(name -> Stream.of(V2 + name, V3 + name)).toList();
  }

  /**
   * Whether the object is an instance of the Jackson class with this simple name. The package is
   * not compared, because Jackson 3 has moved many classes, and Jersey has copies of some.
   */
  static boolean is(Object object, String simpleName) {
    String end = "." + simpleName;
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().endsWith(end) && type.getName().contains(".jackson.")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether Jackson has found that the body is not well-formed. A number that is too large is
   * well-formed.
   */
  static boolean isSyntaxError(Throwable exception) {
    return is(exception, "StreamReadException") && !is(exception, "InputCoercionException");
  }

  /** Empty unless it is Jackson that reads this class from JSON. */
  public static Optional<Jackson> reading(Class<?> owner, Providers providers) {
    return JsonProviders.reader(owner, providers).flatMap(reader -> of(reader, owner));
  }

  static Optional<Jackson> of(Object reader, Class<?> owner) {
    return is(reader, "ProviderBase") ? Optional.of(new Jackson(reader, owner)) : Optional.empty();
  }

  /** The line and the column, if the exception is Jackson's. */
  static List<Long> position(Throwable exception) {
    List<Long> position = new ArrayList<>();
    if (Types.isA(exception, EXCEPTIONS)) {
      for (String getter : List.of("getLineNr", "getColumnNr")) {
        Members.call(exception, "getLocation", getter)
            .ifPresent(number -> position.add(((Number) number).longValue()));
      }
    }
    return position;
  }

  /** The names and indexes that lead to the bad value, if the exception is Jackson's. */
  static Optional<List<String>> path(Throwable exception) {
    List<String> path = new ArrayList<>();
    if (Types.isA(exception, EXCEPTIONS)
        && Members.call(exception, "getPath").orElse(null) instanceof List<?> references) {
      for (Object reference : references) {
        memberOf(reference)
            .or(() -> Members.call(reference, "getIndex").filter(index -> (int) index >= 0))
            .ifPresent(step -> path.add(step.toString()));
      }
    }
    return path.isEmpty() ? Optional.empty() : Optional.of(path);
  }

  /** The name in one step of an exception's path. */
  static Optional<Object> memberOf(Object reference) {
    return Members.call(reference, "getFieldName")
        .or(() -> Members.call(reference, "getPropertyName"));
  }

  static Object configOf(Object mapper) {
    return Members.call(mapper, "getDeserializationConfig")
        .orElseGet(() -> Internals.get(mapper, "deserializationConfig"));
  }

  /** What Jackson wanted at that path, in a body that it was reading as {@code root}. */
  static Optional<Expected> expected(Throwable exception, Type root, Providers providers) {
    try {
      return Types.isA(exception, EXCEPTIONS)
          ? reading(Types.raw(root), providers)
              .flatMap(Jackson::mapper)
              .map(mapper -> new JacksonModel(mapper).expected(exception, root))
          : Optional.empty();
    } catch (RuntimeException | LinkageError otherVersion) {
      return Optional.of(Expected.UNKNOWN);
    }
  }

  /** The {@code ObjectMapper} that the application has the class read with just now. */
  Optional<Object> mapper() {
    return Internals.attempt(reader, "locateMapper", owner, MediaType.APPLICATION_JSON_TYPE);
  }

  /** A property's name in JSON. */
  String nameOf(Property property) {
    return CreatorParameters.nameOf(owner, property.name(), PROPERTY)
        .orElseGet(() -> nameInMapper(property));
  }

  private String nameInMapper(Property property) {
    try {
      for (Object found : (List<?>) Internals.get(description(), "findProperties")) {
        if (Internals.get(found, "getInternalName").equals(property.name())) {
          return Internals.get(found, "getName").toString();
        }
      }
      return property.name();
    } catch (RuntimeException otherVersion) {
      return Members.valueOf(property.annotations(), PROPERTY, "value")
          .map(Object::toString)
          .filter(name -> !name.isEmpty())
          .orElse(property.name());
    }
  }

  /** Jackson's {@code BeanDescription} of the class. */
  private Object description() {
    Object config = configOf(mapper().orElseThrow());
    Object type = Internals.invoke(config, "constructType", owner);
    if (config.getClass().getName().startsWith(V2)) {
      return Internals.invoke(config, "introspect", type);
    }
    Object introspector = Internals.get(config, "classIntrospectorInstance");
    Object annotations = Internals.invoke(introspector, "introspectClassAnnotations", type);
    return Internals.invoke(introspector, "introspectForDeserialization", type, annotations);
  }

  /** What is put before and after the names of an unwrapped property's members. */
  public record Affixes(String prefix, String suffix) {}

  /** Present if Jackson fills the property from members of the enclosing object. */
  public Optional<Affixes> unwrapping(Property property) {
    String unwrapped = "com.fasterxml.jackson.annotation.JsonUnwrapped";
    List<Annotation> own = property.annotations();
    boolean enabled =
        Members.valueOf(own, unwrapped, "enabled")
            .or(
                () ->
                    Members.valueOf(
                        own, "com.fasterxml.jackson.annotation.JsonAnySetter", "enabled"))
            .equals(Optional.of(true));
    return enabled
        ? Optional.of(
            new Affixes(
                Members.valueOf(own, unwrapped, "prefix").orElse("").toString(),
                Members.valueOf(own, unwrapped, "suffix").orElse("").toString()))
        : Optional.empty();
  }

  /** Whether Jackson never fills the property. */
  public boolean ignores(Property property) {
    List<Annotation> own = property.annotations();
    List<Annotation> ofClass = List.of(owner.getAnnotations());
    String ignore = "com.fasterxml.jackson.annotation.JsonIgnore";
    Optional<String> access = Members.valueOf(own, PROPERTY, "access").map(Object::toString);
    return access.equals(Optional.of("READ_ONLY"))
        || (access.isEmpty() && Members.valueOf(own, ignore, "value").equals(Optional.of(true)))
        || (Members.valueOf(ofClass, ignore + "Properties", "allowSetters")
                .equals(Optional.of(false))
            && Members.valueOf(ofClass, ignore + "Properties", "value")
                .filter(names -> List.of((String[]) names).contains(property.name()))
                .isPresent());
  }
}
