package dev.catchment.smoke;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jackson 2 and Jackson 3 get the same replies. */
abstract class JacksonChecks extends WarChecks {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          []                                       | # wrong-type must be an object
          {'party_size':'secret'}                  | #/party_size wrong-type must be a whole number
          {'party_size':99999999999}               | #/party_size out-of-range must be at most 2147483647
          {'party_size':10}                        | #/party_size max must be less than or equal to 9
          {'insured':'secret'}                     | #/insured wrong-type must be true or false
          {'id':'secret'}                          | #/id wrong-format must be a UUID
          {'seat':'secret'}                        | #/seat unknown-value must be one of: AISLE, by-window
          {'meal':'secret'}                        | #/meal unknown-value must be one of: FISH
          {'start':'secret'}                       | #/start wrong-format must be a date in the format yyyy-MM-dd
          {'end':'2030-01-02'}                     | #/end wrong-format must be a date in the format dd.MM.yyyy
          {'booked':'secret'}                      | #/booked wrong-format must be a date in the format yyyy-MM-dd'T'HH:mm:ssXXX
          {'stops':{}}                             | #/stops wrong-type must be an array
          {'stops':[7]}                            | #/stops/0 wrong-type must be an object
          {'stops':[{'nights':[]}]}                | #/stops/0/nights wrong-type must be a whole number
          {'stops':[{'city_name':' ','nights':1}]} | #/stops/0/city_name not-blank must not be blank
          {'tags':['a',{}]}                        | #/tags/1 wrong-type must be a string
          {'rooms':[1,'secret']}                   | #/rooms/1 wrong-type must be a whole number
          {'prices':[]}                            | #/prices wrong-type must be an object
          {'prices':{'1':'secret'}}                | #/prices/1 wrong-type must be a whole number
          {'prices':{'secret':1}}                  | #/prices invalid-value is not a valid value
          {'meeting':{}}                           | #/meeting wrong-type must be an array
          {'payment':{'kind':'secret'}}            | #/payment invalid-value is not a valid value
          {'payment':{'kind':'card','cvc':'x'}}    | #/payment/cvc wrong-type must be a whole number
          {'leader':{'first-name':' '}}            | #/leader/first-name not-blank must not be blank
          {'contact_phone':'secret'}               | #/contact_phone size size must be between 0 and 5
          {'coupon':'secret'}                      | #/coupon invalid-value is not a valid value
          """)
  void aBadValueIsPointedAt(String body, String error) {
    assertThat(with.call("/api/trips").post(body).isProblem(400).onlyError()).isEqualTo(error);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'tags':[", "{'tags':['a',]}", "{'party_size':secret}", "{'tags':['a'}"})
  void malformedJsonHasAPositionAndNoPointer(String body) {
    Answer answer = with.call("/api/trips").post(body).isProblem(400);
    assertThat(answer.json().getJsonArray("errors").getJsonObject(0))
        .containsKeys("line", "column")
        .doesNotContainKey("pointer");
  }

  @Test
  void anEmptyBodyAndOneBeyondTheParsersLimitsAreA400() {
    assertThat(with.call("/api/trips").post("").isProblem(400).code()).isEqualTo("missing-body");
    with.call("/api/trips").post("{'party_size':" + "9".repeat(2000) + "}").isProblem(400);
    with.call("/api/trips").post("\0\0{\0").isProblem(400);
    with.call("/api/trips").post("\0\0\0{\u007f\u007f\u007f\u007f").isProblem(400);
  }

  @Test
  void aFaultOfTheClassOrOfASetterIsA500ThatLogsNoValue() {
    with.call("/api/trips").post("{'guide':{'name':'password'}}").isUnexpected();
    String id = with.call("/api/trips").post("{'agent':'password'}").isUnexpected().errorId();
    assertThat(with.linesWith(id)).singleElement().asString().contains("agents is not loaded");
    assertThat(with.log()).doesNotContain("password");
  }

  @Test
  void aSettersOwnStatusStays() {
    with.call("/api/trips").post("{'voucher':'V-1'}").isProblem(410);
  }

  @Test
  void aReplyThatCannotBeWrittenIsA500() {
    with.call("/api/trips").get().isUnexpected();
  }
}
