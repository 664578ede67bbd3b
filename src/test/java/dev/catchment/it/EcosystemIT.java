package dev.catchment.it;

import static dev.catchment.servers.Capability.MICROPROFILE;
import static dev.catchment.servers.Capability.TELEMETRY;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.catchment.apps.common.Api;
import dev.catchment.apps.common.Throwing;
import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import dev.catchment.support.Eventually;
import jakarta.json.JsonObject;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Telemetry, OpenAPI and the application's own texts. */
@Order(1) // both servers merge all WARs into one OpenAPI document, so this one comes first
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EcosystemIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.named("ecosystem").addClasses(Api.class, Throwing.class);
  }

  private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";

  private static Call api(String path) {
    return call("/ecosystem/api/" + path);
  }

  private static List<String> exported(String text) {
    return Eventually.get(
            "an export with " + text,
            () -> api("exports").get().body().lines().toList(),
            lines -> lines.stream().anyMatch(line -> line.contains(text)))
        .stream()
        .filter(line -> line.contains(text))
        .toList();
  }

  /** Last, because WildFly starts no more spans on a thread that began an asynchronous request. */
  @Order(Integer.MAX_VALUE)
  @ParameterizedTest
  @ValueSource(strings = {"throw", "stage"})
  @Needs(TELEMETRY)
  void anUnexpectedFailureIsOnItsSpanAndTheTraceIdIsInReplyAndLog(String way) {
    Answer answer = api(way + "/runtime").get().isProblem(500);
    String traceId = answer.json().getString("traceId");
    assertThat(log.about(answer).text()).contains("traceId=" + traceId);
    assertThat(exported(traceId + " span"))
        .singleElement()
        .asString()
        .contains("span ERROR", "catchment.error_id=" + answer.errorId())
        .containsPattern("error.type=(500|java.lang.IllegalStateException)");
    assertThat(exported(answer.errorId()))
        .filteredOn(line -> !line.startsWith(traceId + " span"))
        .singleElement()
        .asString()
        .startsWith(traceId + " ERROR")
        .contains(
            "exception.type=java.lang.IllegalStateException",
            "catchment.error_id=" + answer.errorId());
  }

  @ParameterizedTest
  @ValueSource(ints = {502, 503, 504})
  @Needs(TELEMETRY)
  void anOutageHasItsIdAndItsTypeOnItsSpan(int status) {
    Answer answer = api("throw/" + status).get().isProblem(status);
    assertThat(exported(answer.json().getString("traceId") + " span"))
        .singleElement()
        .asString()
        .contains("span ERROR", "catchment.error_id=" + answer.errorId())
        .containsPattern("error.type=(" + status + "|dev.catchment.Abort)");
  }

  @Test
  @Needs(TELEMETRY)
  void theSpanOfA4xxGetsNoErrorType() {
    String traceId = api("throw/409").get().json().getString("traceId");
    assertThat(exported(traceId + " span"))
        .singleElement()
        .asString()
        .doesNotContain("error.type", "catchment.error_id");
  }

  @Test
  @Needs(TELEMETRY)
  void aReturnedErrorIsCountedWithItsStatusAsItsType() {
    api("exports/locked").get().isProblem(423);
    assertThat(exported("status_code=423}="))
        .containsExactly("catchment.failures{error.type=\"423\", http.response.status_code=423}=1");
  }

  @Test
  void aTraceparentIsContinued() {
    for (String path : List.of("throw/409", "nowhere")) {
      assertThat(
              api(path)
                  .header("traceparent", "00-" + TRACE + "-00f067aa0ba902b7-01")
                  .get()
                  .json()
                  .getString("traceId"))
          .isEqualTo(TRACE);
    }
  }

  @Test
  @Needs(TELEMETRY)
  void failuresAreCountedByStatusAndClass() {
    for (int i = 0; i < 3; i++) {
      api("throw/teapot").get().isProblem(418);
    }
    assertThat(exported("status_code=418}=3"))
        .containsExactly(
            "catchment.failures{error.type=\""
                + Throwing.Teapot.class.getName()
                + "\", http.response.status_code=418}=3");
  }

  private static JsonObject openApi() {
    return call("/openapi").accept("application/json").get().json();
  }

  @Test
  @Needs(MICROPROFILE)
  void openApiGainsErrorResponsesBesideTheApplicationsOwn() {
    JsonObject paths = openApi().getJsonObject("paths");
    JsonObject operation =
        paths
            .getJsonObject(
                paths.keySet().stream()
                    .filter(path -> path.endsWith("/documented"))
                    .findFirst()
                    .orElseThrow())
            .getJsonObject("get");
    assertThat(operation.getString("summary")).isEqualTo("by the application");
    JsonObject responses = operation.getJsonObject("responses");
    assertThat(responses).containsKeys("200", "404", "4XX", "5XX");
    assertThat(responses.getJsonObject("404").getString("description")).isEqualTo("My own words");
    assertThat(responses.getValue("/4XX/content/application~1problem+json/schema/$ref").toString())
        .isEqualTo("\"#/components/schemas/Problem\"");
  }

  @Test
  @Needs(MICROPROFILE)
  void realRepliesValidateAgainstTheSchema() {
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(openApi().getValue("/components/schemas/Problem").toString());
    assertThat(api("documented?size=-1").get().isProblem(400).errors())
        .containsExactly("query:size must be greater than or equal to 0");
    for (String path :
        List.of(
            "nowhere",
            "throw/runtime",
            "throw/problem",
            "documented?size=x",
            "documented?size=-1")) {

      Answer answer = api(path).header("X-Request-Id", "r").get();
      assertThat(schema.validate(answer.body(), InputFormat.JSON)).as(path).isEmpty();
    }
    JsonObject members =
        openApi().getValue("/components/schemas/Problem/properties").asJsonObject();
    JsonObject reply = api("documented?size=x").header("X-Request-Id", "r").get().json();
    assertThat(members.keySet()).containsAll(reply.keySet()).contains("code", "requestId");
    assertThat(members.getValue("/errors/items/properties").asJsonObject().keySet())
        .containsAll(reply.getJsonArray("errors").getJsonObject(0).keySet());
    assertThat(
            schema.validate("{\"status\":\"404\",\"errors\":[{\"line\":\"1\"}]}", InputFormat.JSON))
        .hasSize(7);
  }

  @ParameterizedTest
  @CsvSource({
    "en, en, Nothing here",
    "de, de, Nicht gefunden",
    "es-MX, es, No encontrado",
    "'xx, it;q=0.5, fr;q=0.4', it, Non trovato",
    "ja, en, Nothing here"
  })
  void anApplicationAddsAndOverridesTexts(String accept, String language, String title) {
    Answer answer = api("nowhere").header("Accept-Language", accept).get();
    assertThat(answer.header("Content-Language") + " " + answer.json().getString("title"))
        .isEqualTo(language + " " + title);
  }
}
