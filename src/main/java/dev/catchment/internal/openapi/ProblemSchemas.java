package dev.catchment.internal.openapi;

import dev.catchment.Problem;
import dev.catchment.internal.declared.DeclaredError;
import dev.catchment.internal.declared.MemberSchemas;
import dev.catchment.internal.rules.ProblemCode;
import dev.catchment.internal.support.reflect.Members;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** The schemas of problems. Each is added to the document's components when it is first used. */
final class ProblemSchemas {

  private static final String DESCRIPTION = "Problem details (RFC 9457)";

  private static final Set<String> FIELDS =
      Set.of("status", "type", "title", "detail", "instance", "extensions");

  private final Components components;
  private final String problemName;
  private final Map<String, Class<?>> owners = new HashMap<>();

  ProblemSchemas(Components components) {
    this.components = components;
    Schema present = find("Problem");
    problemName = present == null || isCatchmentSchema(present) ? "Problem" : "CatchmentProblem";
    components.addSchema(problemName, problem());
  }

  private @Nullable Schema find(String name) {
    return components.getSchemas() == null ? null : components.getSchemas().get(name);
  }

  /** Any problem. */
  Schema any() {
    return reference(problemName);
  }

  /** A problem that has one of Catchment's codes, or no code. */
  Schema builtIn() {
    Schema code =
        text("One of Catchment's codes").enumeration(new ArrayList<>(ProblemCode.allCodes()));
    return named(
        "BuiltInProblem",
        ProblemCode.class,
        of(SchemaType.OBJECT, "A problem that the operation does not declare")
            .addProperty("code", code));
  }

  /**
   * Adds a component that extends the problem schema, and refers to it. If the name is taken by
   * another schema, the result is the whole schema instead.
   */
  private Schema named(String name, Class<?> owner, Schema more) {
    Schema whole = OASFactory.createSchema().addAllOf(any()).addAllOf(more);
    if (find(name) == null) {
      components.addSchema(name, whole);
      owners.put(name, owner);
    }
    return owners.get(name) == owner ? reference(name) : whole;
  }

  /** The component is named after the code. An error without a code is described in place. */
  Schema declared(DeclaredError error, Problem problem) {

    Schema own = of(SchemaType.OBJECT, problem.title());
    error
        .code()
        .ifPresent(
            code ->
                own.addRequired("code")
                    .addProperty("code", of(SchemaType.STRING, null).addEnumeration(code)));
    MemberSchemas.of(error).forEach((name, schema) -> own.addProperty(name, convert(schema)));
    error.exposedMembers().stream()
        .filter(member -> member.method().getReturnType().isPrimitive())
        .forEach(member -> own.addRequired(member.name()));
    return named(
        error.code().map(ProblemSchemas::nameOf).orElse(problemName), error.exception(), own);
  }

  /** {@code InsufficientFundsProblem} for {@code insufficient-funds}. */
  private static String nameOf(String code) {
    return Stream.of(code.split("[^A-Za-z0-9]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining())
        + "Problem";
  }

  private static Schema reference(String name) {
    return OASFactory.createSchema().ref("#/components/schemas/" + name);
  }

  /** Converts a map from {@link MemberSchemas} to OpenAPI's model. */
  private static Schema convert(Map<?, ?> plain) {
    Schema schema =
        plain.get("type") instanceof String type
            ? of(SchemaType.valueOf(type.toUpperCase(Locale.ROOT)), null)
            : OASFactory.createSchema();
    if (plain.get("format") instanceof String format) {
      schema.setFormat(format);
    } else if (plain.get("enum") instanceof List<?> names) {
      schema.setEnumeration(new ArrayList<>(names));
    } else if (plain.get("items") instanceof Map<?, ?> items) {
      schema.setItems(convert(items));
    } else if (plain.get("additionalProperties") instanceof Map<?, ?> values) {
      schema.setAdditionalPropertiesSchema(convert(values));
    } else if (plain.get("properties") instanceof Map<?, ?> properties) {
      properties.forEach(
          (name, value) -> schema.addProperty((String) name, convert((Map<?, ?>) value)));
    }
    return schema;
  }

  /**
   * Ours from an earlier pass, or what a scanner makes of {@code Problem.class} in an annotation.
   */
  private static boolean isCatchmentSchema(Schema schema) {
    if (schema.getDescription() != null) {
      return schema.getDescription().equals(DESCRIPTION);
    }
    Map<String, Schema> members = Objects.requireNonNullElse(schema.getProperties(), Map.of());
    boolean plainObject =
        String.valueOf(Members.call(schema, "getType").orElse("")).contains("object")
            && Stream.of(
                    schema.getEnumeration(),
                    schema.getAllOf(),
                    schema.getOneOf(),
                    schema.getAnyOf())
                .allMatch(list -> list == null || list.isEmpty())
            && schema.getAdditionalPropertiesSchema() == null;
    return plainObject && (members.isEmpty() || members.keySet().equals(FIELDS));
  }

  private static Schema problem() {
    Schema error =
        of(SchemaType.OBJECT, "One thing to fix")
            .addProperty("detail", text("What is wrong, or what would be right"))
            .addProperty("code", text("The cause, the same in every language"))
            .addProperty("pointer", text("A JSON Pointer into the body"))
            .addProperty("parameter", text("The name of a parameter"))
            .addProperty("in", text("Where the parameter is"))
            .addProperty("line", of(SchemaType.INTEGER, "The line in the body"))
            .addProperty("column", of(SchemaType.INTEGER, "The column in that line"))
            .required(List.of("detail", "code"));
    return of(SchemaType.OBJECT, DESCRIPTION)
        .addProperty("type", text("Names the kind of problem").format("uri-reference"))
        .addProperty("title", text("A summary of the kind of problem"))
        .addProperty("status", of(SchemaType.INTEGER, "The HTTP status"))
        .addProperty("detail", text("Explains this occurrence"))
        .addProperty(
            "instance",
            text("Names this occurrence; by default the request's path").format("uri-reference"))
        .addProperty("code", text("The kind of failure, the same in every language"))
        .addProperty("errorId", text("Finds the failure in the server's log"))
        .addProperty("traceId", text("The id of the request's trace"))
        .addProperty("requestId", text("The id that came with the request"))
        .addProperty("errors", of(SchemaType.ARRAY, "What to fix in the request").items(error))
        .addProperty(
            "errorsTotal", of(SchemaType.INTEGER, "How many there were, if not all are listed"))
        .required(List.of("type", "title", "status", "errorId"));
  }

  private static Schema text(String description) {
    return of(SchemaType.STRING, description);
  }

  /** The setter takes one type up to MicroProfile OpenAPI 3, and a list from 4 on. */
  private static Schema of(SchemaType type, @Nullable String description) {
    Schema schema = OASFactory.createSchema().description(description);
    Method setter =
        Arrays.stream(Schema.class.getMethods())
            .filter(method -> method.getName().equals("setType"))
            .findFirst()
            .orElseThrow();
    try {
      setter.invoke(schema, setter.getParameterTypes()[0] == List.class ? List.of(type) : type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This MicroProfile OpenAPI has no usable " + setter, e);
    }
    return schema;
  }
}
