package dev.catchment.internal.openapi;

import dev.catchment.internal.support.reflect.Members;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jspecify.annotations.Nullable;

/** Describes problems, and adds them to each operation beside the responses that it has. */
final class ProblemResponses {
  private static final String DESCRIPTION = "Problem details (RFC 9457)";
  private static final Set<String> FIELDS =
      Set.of("status", "type", "title", "detail", "instance", "extensions");

  private ProblemResponses() {}

  static void addTo(OpenAPI document) {
    if (document.getComponents() == null) {
      document.setComponents(OASFactory.createComponents());
    }
    Map<String, Schema> schemas = document.getComponents().getSchemas();
    Schema present = schemas == null ? null : schemas.get("Problem");
    String name = present == null || isCatchmentSchema(present) ? "Problem" : "CatchmentProblem";
    document.getComponents().addSchema(name, problem());
    if (document.getPaths() != null && document.getPaths().getPathItems() != null) {
      document.getPaths().getPathItems().values().stream()
          .flatMap(path -> path.getOperations().values().stream())
          .forEach(operation -> addTo(operation, name));
    }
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

  private static void addTo(Operation operation, String schema) {
    if (operation.getResponses() == null) {
      operation.setResponses(OASFactory.createAPIResponses());
    }
    APIResponses responses = operation.getResponses();
    if (describesErrors(responses.getDefaultValue())) {
      return; // a range would outrank it
    }
    for (String range : List.of("4XX", "5XX")) {
      if (!responses.hasAPIResponse(range)) {
        Content content = OASFactory.createContent();
        content.addMediaType(
            "application/problem+json",
            OASFactory.createMediaType()
                .schema(OASFactory.createSchema().ref("#/components/schemas/" + schema)));
        String description = range.equals("4XX") ? "The request failed" : "The server failed";
        responses.addAPIResponse(
            range, OASFactory.createAPIResponse().description(description).content(content));
      }
    }
  }

  /** Payara makes up a default response for what the method returns. */
  private static boolean describesErrors(@Nullable APIResponse byDefault) {
    return byDefault != null && !"Default Response.".equals(byDefault.getDescription());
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
            .addProperty("column", of(SchemaType.INTEGER, "The column in that line"));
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
  private static Schema of(SchemaType type, String description) {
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
