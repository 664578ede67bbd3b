package dev.catchment.it;

import static dev.catchment.servers.Capability.CXF;
import static dev.catchment.servers.Capability.JSON_B;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An entry of "errors" says what would have been right, in the same words with each reader. */
class ExpectedIT extends WithBothReaders {
  private static final String WHOLE = "wrong-type must be a whole number";
  private static final String UNSURE = "invalid-value is not a valid value";

  private static Answer post(String war, String path, String json) {
    return call("/" + war + "/api/trips" + path).post(json).isProblem(400);
  }

  /** What Johnzon wanted is not worked out. */
  private static List<String> wars() {
    return has(CXF) ? List.of("blame-jackson") : List.of("blame", "blame-jackson");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'seats':'secret'}                      | #/seats wrong-type must be a whole number
          {'seats':true}                          | #/seats wrong-type must be a whole number
          {'seats':{}}                            | #/seats wrong-type must be a whole number
          {'seats':2147483648}                    | #/seats out-of-range must be at most 2147483647
          {'seats':'2147483648'}                  | #/seats out-of-range must be at most 2147483647
          {'seats':-2147483649}                   | #/seats out-of-range must be at least -2147483648
          {'seats':1e12}                          | #/seats out-of-range must be at most 2147483647
          {'miles':99999999999999999999}          | #/miles out-of-range must be at most 9223372036854775807
          {'floor':32768}                         | #/floor out-of-range must be at most 32767
          {'floor':-99999999999}                  | #/floor out-of-range must be at least -32768
          {'stars':'secret'}                      | #/stars wrong-type must be a whole number
          {'price':'secret'}                      | #/price wrong-type must be a number
          {'weight':'secret'}                     | #/weight wrong-type must be a number
          {'paid':{}}                             | #/paid wrong-type must be true or false
          {'name':{'a':'secret'}}                 | #/name wrong-type must be a string
          {'id':'secret'}                         | #/id wrong-format must be a UUID
          {'booked':'secret'}                     | #/booked wrong-format must be a date in the format yyyy-MM-dd'T'HH:mm:ssXXX
          {'leaves':'2026-12-24'}                 | #/leaves wrong-format must be a date in the format dd.MM.yyyy HH:mm
          {'stops':'secret','seats':1}            | #/stops wrong-type must be an array
          {'stops':{'a':1}}                       | #/stops wrong-type must be an array
          {'stops':[1,'secret']}                  | #/stops/1 wrong-type must be a whole number
          {'gates':[1,2,'secret']}                | #/gates/2 wrong-type must be a whole number
          {'notes':['a',{}]}                      | #/notes/1 wrong-type must be a string
          {'friends':['secret']}                  | #/friends/0 wrong-format must be a UUID
          {'legs':7}                              | #/legs wrong-type must be an object
          {'legs':{'a':{'minutes':'secret'}}}     | #/legs/a/minutes wrong-type must be a whole number
          {'first':'secret'}                      | #/first wrong-type must be an object
          {'first':[1]}                           | #/first wrong-type must be an object
          {'leaves':'24.12.2026 10:00','price':'1.5','weight':2.5,'name':7,'seat':'WINDOW','miles':null,'id':[]} | #/id wrong-format must be a UUID
          [1]                                     | # wrong-type must be an object
          7                                       | # wrong-type must be an object
          'secret'                                | # wrong-type must be an object
          {'pets':'secret'}                       | #/pets wrong-type must be a whole number
          {'pets':-1}                             | #/pets invalid-value is not a valid value
          {'link':'^secret'}                      | #/link invalid-value is not a valid value
          {'byNumber':{'x':'a'}}                  | #/byNumber invalid-value is not a valid value
          """)
  void aValueInABody(String json, String error) {
    for (String war : wars()) {
      Answer answer = post(war, "", json);
      assertThat(answer.onlyError()).as(war).isEqualTo(error);
      assertThat(answer.code()).isEqualTo("malformed-body");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'point':{'x':1}}                              | #/point wrong-type must be an array
          {'sku':[]}                                     | #/sku invalid-value is not a valid value
          {'vehicles':[{'kind':'bus','line':'secret'}]}  | #/vehicles/0/line wrong-type must be a whole number
          {'vehicles':[{'kind':'secret'}]}               | #/vehicles/0 invalid-value is not a valid value
          {'wrapped':{}}                                 | #/wrapped invalid-value is not a valid value
          {'box':{'content':'secret'}}                   | #/box/content wrong-format must be a UUID
          {'nested':'[]'}                                | #/nested invalid-value is not a valid value
          """)
  void jacksonsAnnotationsDecideWhatAClassIsInJson(String json, String error) {
    assertThat(call("/blame-jackson/api/shapes").post(json).isProblem(400).onlyError())
        .isEqualTo(error);
  }

  @Test
  void moreAfterTheBodyIsNotTakenForAWrongType() {
    Answer answer = call("/blame-jackson/api/trips").post("{} {}");
    assertThat(answer.status()).isIn(204, 400); // only a newer Jackson reads on
    assertThat(answer.body()).doesNotContain("wrong-type");
  }

  @Test
  void aBodyThatIsAList() {
    for (String war : wars()) {
      assertThat(post(war, "/list", "{}").onlyError())
          .as(war)
          .isEqualTo("# wrong-type must be an array");
      assertThat(post(war, "/list", "[1,'secret']").onlyError()).as(war).isEqualTo("#/1 " + WHOLE);
    }
  }

  @Test
  void anEnumHasItsReadersNamesInTheirOrder() {
    for (String war : wars()) {
      boolean jackson = war.endsWith("jackson") || !has(JSON_B);
      String seats =
          " unknown-value must be one of: WINDOW, " + (jackson ? "by-the-aisle" : "AISLE");
      assertThat(post(war, "", "{'seat':'secret'}").onlyError()).isEqualTo("#/seat" + seats);
      assertThat(post(war, "", "{'rows':[[],['WINDOW','secret']]}").onlyError())
          .isEqualTo("#/rows/1/1" + seats);
      assertThat(post(war, "", "{'meal':'secret'}").onlyError())
          .isEqualTo("#/meal unknown-value must be one of: " + (jackson ? "v, f" : "VEGAN, FISH"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'day':'2026-13-45'}               | #/day     | a date in the format yyyy-MM-dd
          {'days':['2026-12-24','secret']}   | #/days/1  | a date in the format yyyy-MM-dd
          {'time':'25:00'}                   | #/time    | a time in the format HH:mm:ss
          {'local':'secret'}                 | #/local   | a date in the format yyyy-MM-dd'T'HH:mm:ss
          {'offset':'2026-12-24T10:00:00'}   | #/offset  | a date in the format yyyy-MM-dd'T'HH:mm:ssXXX
          {'instant':'secret'}               | #/instant | a date in the format yyyy-MM-dd'T'HH:mm:ssXXX
          {'lasts':'secret'}                 | #/lasts   | a duration such as PT15M
          {'printed':'2026-12-24'}           | #/printed | a date in the format dd/MM/yyyy
          """)
  void aDateHasItsFormat(String json, String pointer, String words) {
    for (String war : wars()) {
      assertThat(post(war, "/times", json).onlyError())
          .as(war)
          .isEqualTo(pointer + " wrong-format must be " + words);
    }
  }

  @Test
  void theFormatsThatAreNamedAreRead() {
    for (String war : wars()) {
      String moment = "'2026-12-24T10:00:00+01:00'";
      call("/" + war + "/api/trips").post("{'booked':" + moment + "}").is(204, "");
      call("/" + war + "/api/trips/times")
          .post(
              "{'day':'2026-12-24','time':'10:00:00','local':'2026-12-24T10:00:00','lasts':'PT15M','printed':'24/12/2026','offset':"
                  + moment
                  + ",'instant':"
                  + moment
                  + "}")
          .is(204, "");
    }
  }

  @Test
  void anUnknownMemberAndAMissingBodyHaveTheirOwnCodes() {
    for (String war : wars()) {
      assertThat(post(war, "/strict", "{'seats':1,'extra':'secret'}").onlyError())
          .as(war)
          .isEqualTo("#/extra unknown-member is not known and must be left out");
      assertThat(post(war, "", "").onlyError()).isEqualTo("# missing-body is required");
      assertThat(post(war, "", "{]").onlyError()).isEqualTo("-:- malformed is not well-formed");
    }
  }

  @Test
  @Needs(JSON_B)
  void aConfiguredFormatIsTheOneThatIsNamed() {
    assertThat(post("blame", "/strict", "{'day':'24.12.2026'}").onlyError())
        .isEqualTo(
            "#/day "
                + (has(CXF) ? UNSURE : "wrong-format must be a date in the format yyyy/MM/dd"));
  }

  @Test
  void whatTheApplicationReadsItselfIsNotGuessedAt() {
    for (String war : wars()) {
      for (String member : List.of("setter", "adapter")) {
        assertThat(
                call("/" + war + "/api/bodies")
                    .post("{'" + member + "':'number:secret'}")
                    .onlyError())
            .isEqualTo("#/" + member + " " + UNSURE);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int=secret                | wrong-type must be a whole number
          int=1.5                   | wrong-type must be a whole number
          int=2147483648            | out-of-range must be at most 2147483647
          int=-2147483649           | out-of-range must be at least -2147483648
          long=99999999999999999999 | out-of-range must be at most 9223372036854775807
          short=32768               | out-of-range must be at most 32767
          double=secret             | wrong-type must be a number
          price=secret              | wrong-type must be a number
          id=secret                 | wrong-format must be a UUID
          id=1-2-3-4-x              | wrong-format must be a UUID
          seat=secret               | unknown-value must be one of: WINDOW, AISLE
          meal=secret               | unknown-value must be one of: v, f
          day=2026-13-45            | wrong-format must be a date in the format yyyy-MM-dd
          day=secret                | wrong-format must be a date in the format yyyy-MM-dd
          stops=1&stops=secret      | wrong-type must be a whole number
          page=secret               | wrong-type must be a whole number
          time=10:00                | invalid-value is not a valid value
          ticket=secret             | invalid-value is not a valid value
          """)
  void aQueryParameter(String query, String error) {
    Answer answer = Place.form(find("1?" + query), "").isProblem(400);
    assertThat(answer.onlyError()).isEqualTo("query:" + query.replaceAll("=.*", " ") + error);
    assertThat(answer.code()).isEqualTo("bad-parameter");
  }

  @Test
  void everyOtherKindOfParameter() {
    assertThat(Place.form(find("x"), "").isProblem(404).onlyError())
        .isEqualTo("path:path " + WHOLE);
    assertThat(Place.form(find("1;matrix=x"), "").onlyError()).isEqualTo("matrix:matrix " + WHOLE);
    assertThat(Place.form(find("1").header("header", "x"), "").onlyError())
        .isEqualTo("header:header " + WHOLE);
    assertThat(Place.form(find("1").header("Cookie", "cookie=x"), "").onlyError())
        .isEqualTo("cookie:cookie " + WHOLE);
    assertThat(Place.form(find("1"), "form=x").onlyError()).isEqualTo("form:form " + WHOLE);
    assertThat(call("/blame/api/trips/of/x").post("{}").isProblem(404).onlyError())
        .isEqualTo("path:owner wrong-format must be a UUID");
  }

  @ParameterizedTest
  @CsvSource({
    "de, muss eine ganze Zahl sein",
    "fr, doit être un nombre entier",
    "es, debe ser un número entero"
  })
  void theWordsAreTheClientsAndTheCodeStays(String language, String words) {
    assertThat(Place.form(find("1?int=x").header("Accept-Language", language), "").onlyError())
        .isEqualTo("query:int wrong-type " + words);
    for (String war : wars()) {
      assertThat(
              call("/" + war + "/api/trips")
                  .header("Accept-Language", language)
                  .post("{'seats':'x'}")
                  .onlyError())
          .isEqualTo("#/seats wrong-type " + words);
    }
  }

  private static Call find(String rest) {
    return call("/blame/api/trips/find/" + rest);
  }
}
