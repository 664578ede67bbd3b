package dev.catchment.it;

import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.JSON_B;
import static dev.catchment.servers.Capability.RESTEASY;
import static dev.catchment.servers.Capability.UNDERTOW;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input of the less usual kinds is a 400, and no bug passes for it. */
class InputKindsIT extends WithBothReaders {
  private static Call kinds(String path) {
    return call("/blame/api/kinds/" + path);
  }

  private static Call jackson(String path) {
    return call("/blame-jackson/api/kinds/" + path);
  }

  @Test
  void noDepthOfNestingIsAFaultOfTheServers() {
    for (int depth = 300; depth < 3000; depth += depth < 1000 ? 23 : 900) {
      for (String body :
          List.of(
              "{'any':" + "[".repeat(depth) + "]".repeat(depth) + "}",
              "{'any':".repeat(depth) + "1" + "}".repeat(depth),
              "{'next':".repeat(depth) + "{}" + "}".repeat(depth))) {
        for (Call call : List.of(kinds("nested"), jackson("nested"))) {
          assertThat(call.post(body).status()).as("%s deep: %.12s", depth, body).isIn(204, 400);
        }
      }
    }
  }

  @ParameterizedTest
  @Needs(JSON_B)
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      pet    | {'kind':'cat'}                   | 204
      pet    | {}                               | 400
      pet    | {'name':'secret'}                | 400
      pet    | {'kind':'secret'}                | 400
      garden | {'pets':[{'kind':'cat'},{}]}     | 400
      garden | {'tree':{'height':1}}            | 400
      garden | {'ghost':{}}                     | 500
      pet    | {'kind':'cat','toy':{'text':''}} | 500
      """)
  void aPolymorphicBodyNeedsItsDiscriminator(String path, String body, int status) {
    boolean unnamed = status == 400 && !body.equals("{'kind':'secret'}");
    // Johnzon does not say where it was, as the manual warns.
    assertThat(kinds(path).post(body).status()).isEqualTo(has(CXF) && unnamed ? 500 : status);
  }

  @Test
  @Needs(JSON_B)
  void theEntryNamesTheDiscriminatorAndItsValues() {
    Answer answer =
        kinds("garden").post("{'pets':[{'kind':'cat'},{'kind':'secret'}]}").isProblem(400);
    if (!has(CXF)) {
      assertThat(answer.onlyError()).isEqualTo("#/pets/1/kind unknown-value must be one of: cat");
      assertThat(kinds("pet").post("{}").onlyError()).startsWith("#/kind unknown-value");
    }
  }

  @ParameterizedTest
  @Needs(JSON_B)
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      object | [1]      | # wrong-type must be an object
      object | "  'a' " | # wrong-type must be an object
      object | 17       | # wrong-type must be an object
      array  | {'a':1}  | # wrong-type must be an array
      array  | true     | # wrong-type must be an array
      object | {'a':]}  | -:- malformed is not well-formed
      """)
  void jsonOfAnotherShapeIsOfTheWrongType(String path, String body, String entry) {
    assertThat(kinds(path).post(body).isProblem(400).onlyError()).isEqualTo(entry);
  }

  @ParameterizedTest
  @ValueSource(strings = {"city", "geo_zone", "work_city_2", "work_geo_zone_2"})
  void aViolationInAnUnwrappedMemberHasTheNameThatWasSent(String name) {
    assertThat(jackson("person").post("{'" + name + "':'secret'}").isProblem(400).onlyError())
        .startsWith("#/" + name + " size");
  }

  @Test
  void onlyJacksonUnwrapsAndOnlyWhereItIsToldTo() {
    assertThat(jackson("person").post("{'home':{'city':'secret'}}").onlyError())
        .startsWith("#/home/city size");
    assertThat(jackson("labels").post("{'size':'secret'}").onlyError()).startsWith("#/size size");
    assume(JSON_B);
    assertThat(kinds("person").post("{'address':{'city':'secret'}}").onlyError())
        .startsWith("#/address/city size");
  }

  /** Some servers drop the field instead, as they do without the jar. */
  @ParameterizedTest
  @ValueSource(strings = {"form", "form-map", "form-field"})
  void aBadEscapeInAFormIsNoFaultOfTheServers(String path) {
    for (String body : List.of("text=secret100%", "text=%secret")) {
      Answer answer =
          kinds(path)
              .header("Content-Type", "application/x-www-form-urlencoded")
              .send("POST", body);
      assertThat(answer.status()).isIn(204, 400);
    }
    assertThat(log.entries())
        .filteredOn(ServerLog.Entry::isCatchments)
        .noneMatch(entry -> entry.text().contains("secret"));
  }

  @ParameterizedTest
  @CsvSource({"conditional, If-Modified-Since", "conditional, If-Unmodified-Since", "dated, Date"})
  void aHeaderThatIsNoDateIsRefusedOrIgnored(String path, String header) {
    for (String value : List.of("0", "secret")) {
      Answer answer = kinds(path).header(header, value).get();
      assertThat(answer.status()).isIn(204, 400, 412);
      if (answer.status() == 400) {
        assertThat(answer.onlyError())
            .isEqualTo("header:" + header + " malformed is not well-formed");
      }
    }
    assertThat(log.entries()).noneMatch(entry -> entry.text().contains("secret"));
  }

  @Test
  @Needs(RESTEASY)
  void aBadDateOfTheApplicationsOwnIsABug() {
    kinds("own-date").get().isUnexpected();
  }

  @ParameterizedTest
  @Needs(UNDERTOW)
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      merge-patch | {'count':1}                                        | 204 |
      merge-patch | {'count':'secret'}                                 | 400 | #/count
      merge-patch | {'sizes':[1,'secret']}                             | 400 | #/sizes
      merge-patch | {'count':secret}                                   | 400 |
      merge-patch | {'count':10}                                       | 400 | #/count max
      json-patch  | [{'op':'replace','path':'/count','value':'secret'}] | 400 | #/count
      json-patch  | [{'op':'secret'}]                                  | 400 |
      json-patch  | {'secret':1}                                       | 400 |
      """)
  void aPatchThatResteasyAppliesIsInputToo(String type, String body, int status, String pointer) {
    for (Call call : List.of(kinds("stock"), jackson("stock"))) {
      Answer answer =
          call.header("Content-Type", "application/" + type + "+json")
              .send("PATCH", body.replace('\'', '"'));
      assertThat(answer.status()).as(call.uri() + answer.body()).isEqualTo(status);
      if (pointer != null) {
        assertThat(answer.onlyError()).startsWith(pointer);
      }
    }
    log.hasOnlyWhereTheManualSays("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bug", "bug-with-text"})
  void aNullPointerIsABugWhereTheResourceTakesNoParts(String path) {
    Answer answer = kinds(path).header("Content-Type", "multipart/form-data").send("POST", "x");
    assertThat(log.about(answer.isUnexpected()).hasTrace()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      state   | SRVE8021E: The file is too large
      state   | SRVE8022E
      state   | Global transaction timed out
      servlet | the request was rejected because its size exceeds the maximum
      web     | RESTEASY003870: Unable to extract parameter jakarta.ws.rs.QueryParam("a")
      """)
  void aMessageThatTheClientWroteSetsNoStatus(String type, String text) {
    Answer answer = kinds("echo/" + type + "?text=" + URLEncoder.encode(text, UTF_8)).get();
    assertThat(log.about(answer.isProblem(500)).level()).isEqualTo("ERROR");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Cannot create instance of a class secret", "SRVE8021E secret"})
  void norDoesTheMessageOfARefusal(String text) {
    for (Call call : List.of(kinds("echo"), jackson("echo"))) {
      assertThat(log.recordOf(call.post("{'text':'" + text + "'}").isProblem(400)).text())
          .doesNotContain("secret");
    }
  }
}
