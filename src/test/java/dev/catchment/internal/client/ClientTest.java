package dev.catchment.internal.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.Problem;
import dev.catchment.support.InProcess;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code readEntity(Problem.class)} on problems in the shapes of other frameworks. */
class ClientTest {
  private static InProcess other;

  @BeforeAll
  static void start() throws Exception {
    other = new InProcess();
  }

  @AfterAll
  static void stop() throws Exception {
    other.close();
  }

  private static Problem read(String type, String body) {
    other.running(
        () ->
            Response.status(418)
                .type(type)
                .entity(body.replace('\'', '"').getBytes(UTF_8))
                .build());
    return other.target("run").request().get().readEntity(Problem.class);
  }

  private static Problem json(String body) {
    return read("application/problem+json", body);
  }

  private static Problem xml(String members) {
    return read(
        "application/problem+xml", "<problem xmlns='urn:ietf:rfc:7807'>" + members + "</problem>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/xml"})
  void catchmentsOwnReplyComesBackWhole(String accept) {
    Problem problem = other.target("throw/problem").request(accept).get().readEntity(Problem.class);
    assertThat(problem)
        .isEqualTo(
            Problem.of(409)
                .withDetail("Sold out")
                .withInstance(URI.create("/throw/problem"))
                .with("sku", "A-1")
                .with("errorId", problem.extensions().get("errorId")));
  }

  @Test
  void springLeavesTheTypeOutAndPutsPropertiesAtTheTop() {
    Problem expected =
        Problem.of(404)
            .withDetail("No such barrel")
            .withInstance(URI.create("/barrels/7"))
            .with("codes", List.of("a", "b"));
    assertThat(
            json(
                "{'detail':'No such barrel','instance':'/barrels/7','status':404,'title':'Not Found','codes':['a','b']}"))
        .isEqualTo(expected);
    assertThat(
            xml(
                "<title>Not Found</title><status>404</status><detail>No such barrel</detail><instance>/barrels/7</instance><codes>a</codes><codes>b</codes>"))
        .isEqualTo(expected);
  }

  @Test
  void aspNetKeysItsErrorsByField() {
    Problem problem =
        read(
            "application/problem+json; charset=utf-8",
            "\uFEFF{'type':'https://tools.ietf.org/html/rfc9110#section-15.5.1','title':'Invalid','status':400,'errors':{'$.size':['Too big']},'traceId':'00-ab-cd-00'}");
    assertThat(problem.type().getFragment()).isEqualTo("section-15.5.1");
    assertThat(problem.extensions())
        .isEqualTo(
            Map.of("errors", Map.of("$.size", List.of("Too big")), "traceId", "00-ab-cd-00"));
  }

  @Test
  void quarkusListsViolations() {
    assertThat(
            json(
                "{'status':400,'title':'Bad Request','violations':[{'field':'size','in':'query','message':'too big'}]}"))
        .isEqualTo(
            Problem.of(400)
                .with(
                    "violations",
                    List.of(Map.of("field", "size", "in", "query", "message", "too big"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':1,'title':[],'status':'404','detail':{},'instance':true}",
        "{'type':'not a uri','status':404.5,'title':null}",
        "{'status':9000}",
        "{'status':1e999999999}",
        "{}",
        ""
      })
  void aMemberOfTheWrongTypeIsIgnored(String body) {
    assertThat(json(body)).isEqualTo(Problem.of(418));
  }

  @Test
  void numbersKeepTheirValue() {
    assertThat(json("{'a':1,'b':3000000000,'c':0.10,'d':null}").extensions().values())
        .containsExactly(1, 3_000_000_000L, new BigDecimal("0.10"), null);
  }

  @Test
  void theLimitsHold() {
    assertThat(json("{'a':" + "[".repeat(63) + "]".repeat(63) + "}").extensions()).containsKey("a");
    assertThatThrownBy(() -> json("{'a':" + "[".repeat(64) + "]".repeat(64) + "}"))
        .hasMessageContaining("nested more than 64 deep");
    assertThatThrownBy(() -> json("{'a':" + "[".repeat(640)))
        .hasMessageContaining("nested more than 64 deep");
    assertThatThrownBy(() -> xml("<a>".repeat(640) + "</a>".repeat(640)))
        .hasMessageContaining("nested more than 64 deep");
    assertThat(json("{'detail':'" + "x".repeat((1 << 20) - 13) + "'}").detail()).isPresent();
    assertThatThrownBy(() -> json("{'detail':'" + "x".repeat(10 << 20) + "'}"))
        .hasMessageContaining("larger than 1 MiB");
  }

  @Test
  void whatIsNoProblemIsRefusedWithTheReason(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> json("[]"))
        .isInstanceOf(ProcessingException.class)
        .hasMessageContaining("not an object");
    assertThatThrownBy(() -> read("text/html", "<h1>Bad Gateway</h1>"))
        .hasMessageContaining("The text/html body is no problem");
    URI file = Files.writeString(folder.resolve("entity"), "secret").toUri();
    assertThatThrownBy(
            () ->
                read(
                    "application/xml",
                    "<!DOCTYPE problem [<!ENTITY e SYSTEM '"
                        + file
                        + "'>]><problem><title>&e;</title></problem>"))
        .isInstanceOf(ProcessingException.class)
        .hasMessageNotContaining("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/xml"})
  void errorsAndCodesComeBack(String accept) {
    Problem sent =
        Problem.of(422).with("code", "closed").withError("#/stops/1", "is closed", "shut");
    other.running(() -> sent);
    Problem read = other.target("run").request(accept).get().readEntity(Problem.class);
    assertThat(read.code()).hasValue("closed");
    assertThat(read.errors())
        .isEqualTo(sent.errors())
        .singleElement()
        .hasToString("#/stops/1 is closed (shut)");
  }
}
