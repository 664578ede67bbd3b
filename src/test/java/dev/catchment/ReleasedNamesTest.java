package dev.catchment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.internal.support.text.Languages;
import dev.catchment.support.Answer;
import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import jakarta.json.JsonObject;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The settings, members and text keys of every release. A name is never taken out of this test.
 * {@link CodesTest} holds the codes.
 */
class ReleasedNamesTest {
  @RegisterExtension final LogRecords log = new LogRecords();

  public static class Order {
    public List<@NotBlank String> tags;
  }

  @Path("orders")
  public static class Orders {
    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public void add(@QueryParam("size") int size, Order order) {
      try (ValidatorFactory factory = Validation.buildDefaultValidatorFactory()) {
        throw new ConstraintViolationException(factory.getValidator().validate(order));
      }
    }
  }

  /** Only a setting that is read can be refused; an unknown one is a mere warning. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          debug,                          true
          escape,                         true
          silent,                         true
          flood-control,                  false
          point-at-duplicates,            false
          status.java.io.IOException,     502
          page.java.io.IOException,       bean:handler for default
          page.404,                       bean:handler for default
          page.4xx,                       bean:handler for default
          page.default,                   bean:handler for default
          pages-for,                      all
          pages-for,                      browsers
          challenge,                      Basic
          bad-parameter-status,           404
          database.unique,                422
          database.optimistic-lock,       422
          database.not-null,              422
          database.foreign-key,           422
          database.check,                 422
          database.invalid-value,         422
          database.not-found,             422
          database.unavailable,           500
          database.contention,            500
          database.timeout,               500
          database.unexpected,            503
          database.23503,                 409
          database.23,                    422
          log.java.io.IOException,        off
          log.404,                        debug
          log.404,                        info
          log.4xx,                        warn
          log.5xx,                        error
          log.403,                        trace
          request-id,                     X-Correlation-Id
          request-id,                     off
          instance,                       path
          instance,                       id
          instance,                       none
          type-base,                      https://shop.example/problems/
          validation-status,              400
          validation-status,              422
          """)
  void aReleasedSettingIsStillRead(String name, String value) throws Exception {
    String key = "catchment." + name;
    Catchment.Builder builder =
        Catchment.builder().handler("default", error -> error.problem().toResponse());
    new InProcess(builder.property(key, value).build()).close();
    assertThat(log.with("WARNING")).allMatch(warning -> warning.contains("catchment.debug is on"));
    assertThatThrownBy(() -> new InProcess(builder.property(key, "no:// use").build()).close())
        .hasMessageContaining("The setting " + key + " is 'no:// use'");
  }

  @Test
  void aReplyHasTheReleasedMembers() throws Exception {
    try (InProcess app =
        new InProcess(Catchment.builder().property("catchment.debug", true).build())) {
      String trace = "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01";
      assertThat(app.call("throw/400?text=No").header("traceparent", trace).get().json())
          .containsKeys("type", "title", "status", "detail", "instance", "errorId", "traceId");
      assertThat(app.call("throw/runtime").header("X-Request-Id", "r-1").get().json())
          .containsKeys("error", "stacktrace", "code", "requestId");
    }
  }

  @Test
  void errorsHaveTheReleasedMembers() throws Exception {
    try (InProcess app = new InProcess(new Orders())) {
      Answer invalid = app.call("orders").post("{'tags':[" + "'',".repeat(100) + "'']}");
      assertThat(invalid.json().getInt("errorsTotal")).isEqualTo(101);
      assertThat(firstError(invalid)).containsKeys("detail", "code", "pointer");
      assertThat(firstError(app.call("orders?size=many").post("{}")))
          .containsKeys("detail", "code", "parameter", "in");
      assertThat(firstError(app.call("orders").post("{]")))
          .containsKeys("detail", "code", "line", "column");
    }
  }

  private static JsonObject firstError(Answer answer) {
    return answer.isProblem(400).json().getJsonArray("errors").getJsonObject(0);
  }

  /** An application overrides these in {@code CatchmentMessages}. */
  @Test
  void theReleasedTextsKeepTheirKeys() {
    String keys =
        """
        database.unique database.optimistic-lock database.not-null database.foreign-key
        database.check database.invalid-value database.not-found database.unavailable
        database.contention database.timeout database.outcome-unknown input.empty input.charset
        input.malformed input.multipart input.part input.parameter input.uri input.too-large
        input.part-type input.syntax input.value expected.whole expected.number expected.at-most
        expected.at-least expected.boolean expected.string expected.array expected.object
        expected.uuid expected.date expected.time expected.duration expected.one-of
        expected.no-member expected.body offers.405 offers.406 offers.415 upstream.502 upstream.504
        overload.503 overload.504 page.apology page.errorId page.code page.traceId page.requestId
        page.instance page.errorsTotal page.field page.parameter page.header page.cookie page.form
        page.body page.position page.request page.verbs\
        """;
    assertThat(
            new Languages(getClass().getClassLoader(), List.of(), Assertions::fail)
                .choose("en")
                .texts())
        .containsKeys(keys.split("\\s"));
  }
}
