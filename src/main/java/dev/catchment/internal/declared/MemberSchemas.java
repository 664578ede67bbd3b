package dev.catchment.internal.declared;

import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Members.Property;
import dev.catchment.internal.support.reflect.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Describes a member's type in JSON Schema, as JSON-B writes it by default. A schema is a map of
 * plain values and names no class. Where the form is not certain, it is empty and so allows
 * anything.
 */
public final class MemberSchemas {

  /**
   * How deep a member is described. If classes all refer to each other, the schema grows
   * exponentially with the depth.
   */
  private static final int MAX_DEPTH = 4;

  private static final Map<Class<?>, Map<String, Object>> SCALARS =
      Map.ofEntries(
          Map.entry(String.class, typed("string")),
          Map.entry(Character.class, typed("string")),
          Map.entry(Boolean.class, typed("boolean")),
          Map.entry(Byte.class, typed("integer", "int32")),
          Map.entry(Short.class, typed("integer", "int32")),
          Map.entry(Integer.class, typed("integer", "int32")),
          Map.entry(Long.class, typed("integer", "int64")),
          Map.entry(BigInteger.class, typed("integer")),
          Map.entry(Float.class, typed("number", "float")),
          Map.entry(Double.class, typed("number", "double")),
          Map.entry(BigDecimal.class, typed("number")),
          Map.entry(UUID.class, typed("string", "uuid")),
          Map.entry(URI.class, typed("string", "uri-reference")),
          Map.entry(LocalDate.class, typed("string", "date")),
          Map.entry(Instant.class, typed("string", "date-time")),
          Map.entry(OffsetDateTime.class, typed("string", "date-time")));

  private MemberSchemas() {}

  /** The schemas of the members that the error sends, by name. */
  public static Map<String, Map<String, Object>> of(DeclaredError error) {
    Map<String, Map<String, Object>> schemas = new LinkedHashMap<>();
    error.exposedMembers().forEach(member -> schemas.put(member.name(), of(member.type())));
    return schemas;
  }

  private static Map<String, Object> of(Type type) {
    try {
      return of(type, List.of());
    } catch (LinkageError | TypeNotPresentException missingClass) {
      return Map.of();
    }
  }

  private static Map<String, Object> of(Type type, List<Class<?>> enclosing) {
    Class<?> raw = Types.boxed(Types.raw(type));
    if (SCALARS.containsKey(raw)) {
      return SCALARS.get(raw);
    } else if (isCustomized(List.of(raw.getAnnotations()))) {
      return Map.of();
    } else if (raw.isEnum()) {
      return typed("string", "enum", Types.constantNames(raw));
    } else if (raw.getPackageName().equals("java.time") && !raw.isArray()) {
      return typed("string");
    }
    if (enclosing.size() == MAX_DEPTH) {
      return Map.of();
    }
    List<Class<?>> deeper = Stream.concat(enclosing.stream(), Stream.of(raw)).toList();
    if (raw == Optional.class) {
      return of(Types.element(type), deeper);
    } else if (raw.isArray() || Collection.class.isAssignableFrom(raw)) {
      return typed("array", "items", of(Types.element(type), deeper));
    } else if (Map.class.isAssignableFrom(raw)) {
      return typed("object", "additionalProperties", of(Types.element(type), deeper));
    }
    boolean bean =
        !raw.getName().matches("(javax?|jakarta)\\..*")
            && !raw.isInterface()
            && !enclosing.contains(raw);
    return bean ? typed("object", "properties", properties(type, deeper)) : Map.of();
  }

  private static Map<String, Object> properties(Type bean, List<Class<?>> enclosing) {
    Class<?> raw = Types.raw(bean);
    Map<String, Object> schemas = new TreeMap<>();
    for (String name : readableProperties(raw)) {
      Property property = Members.property(raw, name);
      boolean isTransient =
          Members.field(raw, name)
              .filter(field -> Modifier.isTransient(field.getModifiers()))
              .isPresent();
      if (!isTransient && !isCustomized(property.annotations())) {
        schemas.put(
            property.jsonbName().orElse(name), of(Types.resolve(bean, property.type()), enclosing));
      }
    }
    return schemas;
  }

  private static List<String> readableProperties(Class<?> type) {
    if (type.isRecord()) {
      return Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList();
    }
    Stream<String> fields =
        Stream.of(type.getFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()))
            .map(Field::getName);
    Stream<String> getters =
        Stream.of(type.getMethods())
            .filter(
                method ->
                    method.getParameterCount() == 0
                        && !Modifier.isStatic(method.getModifiers())
                        && method.getDeclaringClass() != Object.class)
            .flatMap(
                method ->
                    Stream.of(Members.propertyName(method))
                        .filter(name -> !name.equals(method.getName())));
    return Stream.concat(fields, getters).toList();
  }

  /** Such an annotation may hide a value, or write it in any form. */
  private static boolean isCustomized(List<Annotation> annotations) {
    return annotations.stream()
        .map(annotation -> annotation.annotationType().getName())
        .anyMatch(
            name ->
                name.matches(
                    "jakarta\\.json\\.bind\\.annotation\\.Jsonb(?!Property|Creator).*|.*\\.jackson\\..*\\.Json(Ignore|Value|Serialize)"));
  }

  private static Map<String, Object> typed(String type) {
    return Map.of("type", type);
  }

  private static Map<String, Object> typed(String type, String format) {
    return typed(type, "format", format);
  }

  private static Map<String, Object> typed(String type, String keyword, Object value) {
    Map<String, Object> schema = new LinkedHashMap<>(typed(type));
    schema.put(keyword, value);
    return Collections.unmodifiableMap(schema);
  }
}
