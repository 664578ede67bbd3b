package dev.catchment.it;

import static dev.catchment.servers.Capability.CDI;
import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.JSON_B;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A violation is the client's fault wherever it is found, if it is on what the client sent. */
class ViolationsIT extends WithBothReaders {
  private static Stream<Call> both(String path) {
    return Stream.of("blame", "blame-jackson")
        .map(war -> call("/" + war + "/api/violations/" + path));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      member   | {'address':{'post_code':'123456'}}                   | #/address/post_code
      map      | {'others':{'home':{'post_code':'123456'}}}           | #/others/home/post_code
      tags     | {'tags':['a','']}                                    | #/tags/1
      each     | [{'post_code':'1'},{'post_code':'123456'}]           | #/1/post_code
      copy     | {'password':'1234'}                                  | #/password
      creator  | {'first_name':'','last_name':'a'}                    | #/first_name
      creator  | {'first_name':'a','last_name':''}                    | #/last_name
      envelope | {'data':{'to_house':{'post_code':'123456'}}}         | #/data/to_house/post_code
      envelope | {'data':{'to_house':{'floor':'x'}}}                  | #/data/to_house/floor
      derived  | {'from':2,'to':1}                                    | #/ordered
      """)
  void whatTheClientSentIsA400AtItsPlace(String path, String json, String pointer) {
    assume(path.matches("member|map|tags") ? CDI : null);
    assertThat(both(path).map(call -> call.post(json)))
        .allSatisfy(
            answer -> {
              assertThat(answer.isProblem(400).errors())
                  .singleElement()
                  .asString()
                  .startsWith(pointer + " ");
              assertThat(log.recordOf(answer).level()).isEqualTo("DEBUG");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      transient | {'name':'a'}                    | .owner @NotNull
      read-only | {'name':'a'}                    | .stamp @NotNull
      stored    | {'address':{'post_code':'1'}}   | .postCode @Size
      derived-argument | {'password':'secret'}    | Service.register.
      result    | {'password':'secret'}           | @Size
      """)
  void whatTheClientCannotHaveSentIsALogged500(String path, String json, String logged) {
    assume(path.matches("stored|derived-argument") ? CDI : null);
    assertThat(both(path).map(call -> log.recordOf(call.post(json).isUnexpected())))
        .allSatisfy(
            record -> {
              assertThat(record.level()).isEqualTo("ERROR");
              assertThat(record.text())
                  .contains("not about the request", logged)
                  .doesNotContain("secret");
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"merged", "copies"})
  void eachOfManyCopiesGetsItsOwnPointer(String path) {
    String addresses = String.join(",", Collections.nCopies(1500, "{'post_code':'123456'}"));
    assertThat(
            both(path).map(call -> call.post("{'addresses':[" + addresses + "]}").isProblem(400)))
        .allSatisfy(
            answer -> {
              assertThat(answer.json().getInt("errorsTotal")).isEqualTo(1500);
              assertThat(answer.errors())
                  .map(error -> error.substring(0, error.indexOf(' ')))
                  .isEqualTo(
                      IntStream.range(0, 100)
                          .mapToObj(i -> "#/addresses/" + i + "/post_code")
                          .toList());
            });
  }

  @Test
  void aViolationAtTheEndOfAHugeBodyIsFound() {
    String body = "{'addresses':[" + "{},".repeat(201_000) + "{'post_code':'123456'}]}";
    assertThat(call("/blame/api/violations/last").post(body).isProblem(400).errors())
        .singleElement()
        .asString()
        .startsWith("#/addresses/201000/post_code ");
  }

  @Test
  void parametersAreNamedInALocator() {
    Answer answer = call("/blame/api/violations/items/0").get();
    if (!has(CDI) && !has(CXF)) {
      answer.is(200, "item"); // nobody validates it
    } else {
      assertThat(answer.isProblem(400).errors())
          .containsExactly("path:id must be greater than or equal to 1");
    }
    call("/blame/api/violations/items/1").get().is(200, "item");
  }

  @Test
  @Needs(CDI)
  void parametersAreNamedInAService() {
    assertThat(call("/blame/api/violations/paging?page-size=10").get().isProblem(400).errors())
        .containsExactly("query:page-size must be less than or equal to 9");
  }

  @Test
  @Needs(JSON_B)
  void aValueThatAnAdapterTakesIsNotBlamedForItsNeighbour() {
    assertThat(
            call("/blame/api/violations/appointment")
                .post("{'unit':'days','when':'nope'}")
                .errors())
        .containsExactly(
            "#/when "
                + (has(CXF) ? "is not a valid value" : "must be a date in the format yyyy-MM-dd"));
  }

  @Test
  @Needs(CDI)
  void aValueOfTheBodyThatAServiceRefusesIsTheClients() {
    assertThat(
            both("argument")
                .map(call -> call.post("{'password':'secret'}").isProblem(400).onlyError()))
        .containsOnly("#/password size size must be between 0 and 3");
  }
}
