package dev.catchment.internal.openapi;

import dev.catchment.Problem;
import dev.catchment.internal.declared.DeclaredError;
import dev.catchment.internal.openapi.OperationErrors.Endpoint;
import dev.catchment.internal.rules.ProblemCode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.Paths;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jspecify.annotations.Nullable;

/** Adds the responses for problems to each operation, beside those that it has. */
record ProblemResponses(ProblemSchemas schemas) {

  private static final String MEDIA_TYPE = "application/problem+json";

  /**
   * The statuses of Catchment's own problems. They include 422, which a setting can give a violated
   * constraint.
   */
  private static final Set<Integer> BUILT_IN_STATUSES =
      Stream.concat(Stream.of(ProblemCode.values()).map(ProblemCode::defaultStatus), Stream.of(422))
          .collect(Collectors.toUnmodifiableSet());

  private record Alternative(DeclaredError error, Problem problem) {

    /** Whether the error has neither a code nor members. */
    boolean isPlain() {
      return error.code().isEmpty() && error.exposedMembers().isEmpty();
    }
  }

  /** {@code loader} is the WAR's. */
  static void addTo(OpenAPI document, ClassLoader loader) {
    if (document.getComponents() == null) {
      document.setComponents(OASFactory.createComponents());
    }
    ProblemResponses responses = new ProblemResponses(new ProblemSchemas(document.getComponents()));
    Map<Endpoint, Operation> operations = operationsOf(document.getPaths());
    OperationErrors errors = OperationErrors.of(List.copyOf(operations.keySet()), loader);
    operations.forEach((endpoint, operation) -> responses.addTo(operation, errors.find(endpoint)));
  }

  private static Map<Endpoint, Operation> operationsOf(@Nullable Paths paths) {
    Map<Endpoint, Operation> operations = new LinkedHashMap<>();
    if (paths != null && paths.getPathItems() != null) {
      for (Map.Entry<String, PathItem> path : paths.getPathItems().entrySet()) {
        for (var operation : path.getValue().getOperations().entrySet()) {
          operations.put(
              new Endpoint(operation.getKey().name(), path.getKey()), operation.getValue());
        }
      }
    }
    return operations;
  }

  private void addTo(Operation operation, List<DeclaredError> errors) {
    if (operation.getResponses() == null) {
      operation.setResponses(OASFactory.createAPIResponses());
    }
    APIResponses responses = operation.getResponses();
    byStatus(errors)
        .forEach(
            (status, alternatives) -> {
              if (!hasOwnFormat(responses, status)) {
                add(
                    responses,
                    status.toString(),
                    describe(alternatives),
                    () -> schemaOf(status, alternatives));
              }
            });
    if (!describesErrors(responses.getDefaultValue())) { // a range would outrank it
      add(responses, "4XX", "The request failed", schemas::any);
      add(responses, "5XX", "The server failed", schemas::any);
    }
    responses
        .getAPIResponses()
        .forEach(
            (status, response) -> {
              if (status.matches("[45]..")) {
                addContent(response, schemas::any);
              }
            });
    defaultForErrors(responses).ifPresent(response -> addContent(response, schemas::any));
  }

  /**
   * The default response, if it describes only errors. Without a 2xx or 3xx response beside it, it
   * describes the success too.
   */
  private static Optional<APIResponse> defaultForErrors(APIResponses responses) {
    return Optional.ofNullable(responses.getDefaultValue())
        .filter(ProblemResponses::describesErrors)
        .filter(
            any ->
                responses.getAPIResponses().keySet().stream()
                    .anyMatch(status -> status.matches("[23]..")));
  }

  /**
   * Whether the application's range or default response says that this status has a body that is no
   * problem.
   */
  private static boolean hasOwnFormat(APIResponses responses, int status) {
    return Optional.ofNullable(responses.getAPIResponse(status / 100 + "XX"))
        .or(() -> defaultForErrors(responses))
        .filter(
            response ->
                !mediaTypes(response).isEmpty() && !mediaTypes(response).contains(MEDIA_TYPE))
        .isPresent();
  }

  private static Set<String> mediaTypes(APIResponse response) {
    return Optional.ofNullable(response.getContent())
        .map(Content::getMediaTypes)
        .map(Map::keySet)
        .orElse(Set.of());
  }

  /** Payara makes up a default response for what the method returns. */
  private static boolean describesErrors(@Nullable APIResponse byDefault) {
    return byDefault != null && !"Default Response.".equals(byDefault.getDescription());
  }

  private static Map<Integer, List<Alternative>> byStatus(List<DeclaredError> errors) {
    return errors.stream()
        .flatMap(
            error ->
                error.documentedProblem().map(problem -> new Alternative(error, problem)).stream())
        .collect(
            Collectors.groupingBy(
                alternative -> alternative.problem().status(), TreeMap::new, Collectors.toList()));
  }

  private static String describe(List<Alternative> alternatives) {
    return alternatives.stream()
        .map(alternative -> alternative.problem().title())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  /**
   * A status outranks its range, so its schema has to allow Catchment's own problems with that
   * status too.
   */
  private Schema schemaOf(int status, List<Alternative> alternatives) {
    List<Schema> all = new ArrayList<>();
    List<Optional<String>> codes = new ArrayList<>();
    for (Alternative alternative : alternatives) {
      codes.add(alternative.error().code());
      if (!alternative.isPlain()) {
        all.add(schemas.declared(alternative.error(), alternative.problem()));
      }
    }
    if (alternatives.stream().anyMatch(Alternative::isPlain)) {
      all.add(schemas.any());
    } else if (BUILT_IN_STATUSES.contains(status)) {
      all.add(schemas.builtIn());
      ProblemCode.allCodes().forEach(code -> codes.add(Optional.of(code)));
    }
    if (all.size() == 1) {
      return all.get(0);
    }
    // With oneOf, a reply that fits two alternatives would be invalid.
    boolean exclusive = codes.stream().flatMap(Optional::stream).distinct().count() == codes.size();
    return exclusive ? OASFactory.createSchema().oneOf(all) : OASFactory.createSchema().anyOf(all);
  }

  private static void add(
      APIResponses responses, String status, String description, Supplier<Schema> schema) {
    if (!responses.hasAPIResponse(status)) {
      responses.addAPIResponse(status, OASFactory.createAPIResponse().description(description));
    }
    addContent(responses.getAPIResponse(status), schema);
  }

  /** Content that the application has described is kept. */
  private static void addContent(APIResponse response, Supplier<Schema> schema) {
    if (response.getRef() == null && mediaTypes(response).isEmpty()) {
      response.setContent(
          OASFactory.createContent()
              .addMediaType(MEDIA_TYPE, OASFactory.createMediaType().schema(schema.get())));
    }
  }
}
