package dev.catchment.it;

import static dev.catchment.servers.Capability.MICROPROFILE;
import static dev.catchment.servers.Capability.SMALLRYE;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The declared errors in {@code /openapi}. */
@Order(0) // both servers merge all WARs into one OpenAPI document, so none stays deployed here
@Needs(MICROPROFILE)
class DeclaredOpenApiIT extends Deploying {

  private static final String SCHEMA = "/content/application~1problem+json/schema";
  private static JsonObject document;

  @BeforeEach
  void readDocument() throws IOException {
    if (document == null) {
      assertThat(
              deploy(
                  Wars.without(
                      Apps.declaredAs("contract"), "opentelemetry", "microprofile-telemetry")))
          .isTrue();
      document = call("/openapi").accept("application/json").get().json();
    }
  }

  private static JsonObject operation(String method, String end) {
    JsonObject paths = document.getJsonObject("paths");
    String path =
        paths.keySet().stream().filter(key -> key.endsWith(end)).findFirst().orElseThrow();
    return paths.getJsonObject(path).getJsonObject(method);
  }

  private static JsonObject responses(String method, String end) {
    return operation(method, end).getJsonObject("responses");
  }

  private static List<String> errorStatuses(String method, String end) {
    return responses(method, end).keySet().stream()
        .filter(status -> status.matches("[45]\\d\\d"))
        .sorted()
        .toList();
  }

  private static String schema(JsonObject responses, String status) {
    return responses
        .getValue("/" + status + SCHEMA)
        .toString()
        .replace("#/components/schemas/", "")
        .replace('"', '\'');
  }

  @Test
  void eachDeclaredErrorOfTheThrowsClauseHasAResponse() {
    assertThat(errorStatuses("get", "/pay")).containsExactly("402", "409", "423", "503");
    JsonObject responses = responses("get", "/pay");
    assertThat(schema(responses, "402"))
        .isEqualTo("{'oneOf':[{'$ref':'CardExpiredProblem'},{'$ref':'InsufficientFundsProblem'}]}");
    assertThat(schema(responses, "423")).isEqualTo("{'$ref':'LockedForGoodProblem'}");
    assertThat(schema(responses, "4XX")).isEqualTo("{'$ref':'Problem'}");
    assertThat(document.getValue("/components/schemas/Problem/properties/code").asJsonObject())
        .doesNotContainKey("enum");
    assertThat(document.getValue("/components/schemas/Problem/properties/errors/items/required"))
        .hasToString("[\"detail\",\"code\"]");
  }

  @Test
  void anotherHttpMethodAndAnAmbiguousOperationGetNone() {
    assertThat(errorStatuses("post", "/pay")).isEmpty();
    assertThat(errorStatuses("get", "/either")).isEmpty();
  }

  @Test
  void aResourceInALibraryHasTheErrorsOfItsInterface() {
    assertThat(errorStatuses("get", "/vouchers")).containsExactly("402");
  }

  /** Payara does not describe a sub-resource at its path, with or without the jar. */
  @Test
  @Needs(SMALLRYE)
  void aSubResourceHasItsLocatorsErrorsToo() {
    assertThat(errorStatuses("get", "/card/limit")).containsExactly("402", "503");
  }

  @Test
  void whatTheApplicationHasDocumentedWinsAndMissingContentIsAdded() {
    assertThat(operation("get", "/annotated").getString("operationId")).isEqualTo("ownId");
    JsonObject responses = responses("get", "/annotated");
    assertThat(responses.getJsonObject("402").getString("description")).isEqualTo("Top up first");
    assertThat(schema(responses, "402")).isEqualTo("{'$ref':'InsufficientFundsProblem'}");
    assertThat(schema(responses, "404")).isEqualTo("{'$ref':'Problem'}");
    assertThat(responses.getValue("/409/content").asJsonObject()).containsOnlyKeys("text/plain");
  }

  @Test
  void aRangeThatTheApplicationHasInAFormatOfItsOwnIsNotOutranked() {
    assertThat(errorStatuses("get", "/own-range")).containsExactly("503");
  }

  /** The schema that the document has for a reply with this status. */
  private static JsonSchema schemaFor(int status) {
    JsonObject responses = responses("get", "/pay");
    String key = responses.containsKey("" + status) ? "" + status : status / 100 + "XX";
    JsonObject whole =
        Json.createObjectBuilder(responses.getValue("/" + key + SCHEMA).asJsonObject())
            .add("components", document.get("components"))
            .build();
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(
            whole.toString(),
            SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "funds",
        "card",
        "quota",
        "locked",
        "for-good",
        "closed",
        "broken",
        "duplicate",
        "abort",
        "bug"
      })
  void aRealReplyValidatesAgainstTheSchemaForItsStatus(String failure) {
    Answer answer = call("/contract/api/accounts/1/pay?fail=" + failure).get();
    assertThat(answer.status()).isGreaterThan(400);
    assertThat(schemaFor(answer.status()).validate(answer.body(), InputFormat.JSON)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "funds | \"required\":50 | \"required\":\"50\"",
        "funds | \"required\":50, | ''",
        "funds | \"code\":\"insufficient-funds\" | \"code\":\"other\"",
        "card | 2024-05-31 | May",
        "quota | \"FREE\" | \"GOLD\"",
        "quota | \"perDay\":5 | \"perDay\":true"
      })
  void aChangedReplyDoesNot(String failure, String part, String changed) {
    Answer answer = call("/contract/api/accounts/1/pay?fail=" + failure).get();
    assertThat(
            schemaFor(answer.status())
                .validate(answer.body().replace(part, changed), InputFormat.JSON))
        .isNotEmpty();
  }
}
