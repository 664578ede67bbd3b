package dev.catchment.internal.openapi;

import dev.catchment.Problem;
import dev.catchment.internal.declared.DeclaredError;
import dev.catchment.internal.rules.ProblemCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jspecify.annotations.Nullable;

/** Adds the responses for problems to each operation, beside those that it has. */
record ProblemResponses(ProblemSchemas schemas) {

  /** Catchment itself answers with these. A setting makes it 422 for a violated constraint. */
  private static final Set<Integer> BUILT_IN_STATUSES =
      Stream.concat(Stream.of(ProblemCode.values()).map(ProblemCode::defaultStatus), Stream.of(422))
          .collect(Collectors.toUnmodifiableSet());

  private record Alternative(DeclaredError error, Problem problem) {}

  static void addTo(OpenAPI document, Function<Map<String, PathItem>, OperationErrors> finder) {
    if (document.getComponents() == null) {
      document.setComponents(OASFactory.createComponents());
    }
    ProblemResponses responses = new ProblemResponses(new ProblemSchemas(document.getComponents()));
    Map<String, PathItem> paths =
        document.getPaths() == null ? null : document.getPaths().getPathItems();
    if (paths != null && !paths.isEmpty()) {
      OperationErrors errors = finder.apply(paths);
      paths.forEach(
          (path, item) ->
              item.getOperations()
                  .forEach(
                      (verb, operation) ->
                          responses.addTo(operation, errors.find(verb.name(), path))));
    }
  }

  private void addTo(Operation operation, List<DeclaredError> errors) {
    if (operation.getResponses() == null) {
      operation.setResponses(OASFactory.createAPIResponses());
    }
    APIResponses responses = operation.getResponses();
    byStatus(errors)
        .forEach(
            (status, alternatives) ->
                add(
                    responses,
                    status.toString(),
                    describe(alternatives),
                    () -> schemaOf(status, alternatives)));
    boolean ownDefault = describesErrors(responses.getDefaultValue());
    if (!ownDefault) { // a range would outrank it
      add(responses, "4XX", "The request failed", schemas::any);
      add(responses, "5XX", "The server failed", schemas::any);
    }
    Set<String> statuses = responses.getAPIResponses().keySet();
    // A default response that has no success beside it is the success too.
    boolean defaultIsError =
        ownDefault && statuses.stream().anyMatch(status -> status.matches("[23].."));
    responses
        .getAPIResponses()
        .forEach(
            (status, response) -> {
              if (status.matches("[45]..")
                  || (defaultIsError && status.equals(APIResponses.DEFAULT))) {
                addContent(response, schemas::any);
              }
            });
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
    Set<String> codes = new HashSet<>();
    if (BUILT_IN_STATUSES.contains(status)) {
      codes.addAll(ProblemCode.texts());
    }
    boolean distinct = true;
    for (Alternative alternative : alternatives) {
      all.add(schemas.declared(alternative.error(), alternative.problem()));
      distinct &= alternative.error().code().filter(codes::add).isPresent();
    }
    // The schema of an error without a code allows those already.
    if (BUILT_IN_STATUSES.contains(status)
        && alternatives.stream()
            .anyMatch(
                alternative ->
                    alternative.error().code().isPresent()
                        || !alternative.error().exposedMembers().isEmpty())) {
      all.add(schemas.builtIn());
    }
    if (all.size() == 1) {
      return all.get(0);
    }
    // With oneOf, a reply that fits two alternatives would be invalid.
    return distinct ? OASFactory.createSchema().oneOf(all) : OASFactory.createSchema().anyOf(all);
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
    Content content = response.getContent();
    if (response.getRef() == null
        && (content == null
            || content.getMediaTypes() == null
            || content.getMediaTypes().isEmpty())) {
      response.setContent(
          OASFactory.createContent()
              .addMediaType(
                  "application/problem+json", OASFactory.createMediaType().schema(schema.get())));
    }
  }
}
