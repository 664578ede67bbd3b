package dev.catchment.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.declared.Errors.BrokenMembers;
import dev.catchment.apps.declared.Errors.Copied;
import dev.catchment.apps.declared.Errors.OverQuota;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reply to a declared error. */
class DeclaredIT extends OnServer {

  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.declared();
  }

  static Call pay(String failure) {
    return call("/declared/api/accounts/1/pay?fail=" + failure);
  }

  @Test
  void theReplyHasTheCodeTheTypeAndTheMembers() {
    Answer answer = pay("funds").get();
    assertThat(answer.isProblem(402).body())
        .isEqualTo(
            """
            {"type":"https://shop.example/api/problems/insufficient-funds","title":"Insufficient funds","status":402,\
            "detail":"The balance does not cover the price","instance":"/declared/api/accounts/1/pay",\
            "code":"insufficient-funds","balance":30.50,"required":50,"errorId":"%s"}\
            """
                .formatted(answer.errorId()));
  }

  @Test
  void membersKeepTheirJsonTypesAndNothingElseIsSent() {
    pay("quota")
        .get()
        .isProblem(
            409,
            """
        'detail':'The quota is used up','code':'over-quota','used':9007199254740993,'share':0.12345678901234567890120,
        'final':true,'tier':'FREE','account':'00000000-0000-0001-0000-000000000002','since':'2030-01-02T03:04:05Z',
        'pause':'PT15M','limits':[{'perDay':5,'reset':'2030-01-03'}],'byDay':{'monday':4},
        'field':'<img src=x onerror=\\"document.title=\\u0027ran\\u0027\\">\\n&{used}$1'
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "application/problem+xml | <field>&lt;img src=x",
        "text/html | <dt>field</dt>",
        "text/html | <dd>&#60;img src=x",
        "text/plain | ran'\">\\n&{used}$1"
      })
  void aMemberIsEscapedInEveryFormat(String format, String expected) {
    String body = pay("quota").accept(format).get().body();
    assertThat(body).contains(expected, "9007199254740993").doesNotContain("secret");
    assertThat(body.contains("<img")).isEqualTo(format.equals("text/plain"));
  }

  @Test
  void aHiddenErrorKeepsItsCodeAndItsTranslatedTitle() {
    Answer answer =
        pay("closed").header("Accept-Language", "de").get().isProblem(503, "'code':'bank-closed'");
    assertThat(answer.json().getString("title")).isEqualTo("Bank geschlossen");
    assertThat(log.about(answer).text()).contains("BankClosed: secret");
  }

  @Test
  void aBrokenMemberIsLeftOutAndLoggedUnderTheId() {
    Answer answer = pay("broken").get().isProblem(451, "'code':'broken-members','fine':'fine'");
    assertThat(log.with("errorId=" + answer.errorId()))
        .filteredOn(entry -> entry.level().equals("ERROR"))
        .extracting(ServerLog.Entry::text)
        .satisfiesExactly(
            text ->
                assertThat(text)
                    .contains(
                        "The member 'throwing' of " + BrokenMembers.class.getName(),
                        "secret getter"),
            text -> assertThat(text).contains("The member 'unwritable'"));
  }

  /** Nothing throws {@code Copied}, so only the scan at the start can find it. */
  @Test
  void aWrongDeclarationIsAWarningAtTheStart() {
    assertThat(ServerLog.whole().with("In /declared: The exception "))
        .allMatch(entry -> entry.level().equals("WARN"))
        .extracting(ServerLog.Entry::text)
        .satisfiesExactly(
            text ->
                assertThat(text)
                    .contains(BrokenMembers.class.getName(), "reserves the name 'errorId'"),
            text ->
                assertThat(text)
                    .contains(
                        Copied.class.getName(), BrokenMembers.class.getName(), "'broken-members'"));
  }

  @Test
  void theTextsForACodeHaveItsMembersFilledInOnce() {
    Answer answer = pay("quota").header("Accept-Language", "de").get().isProblem(409);
    assertThat(answer.json().getString("title")).isEqualTo("Kontingent erschöpft");
    assertThat(answer.json().getString("detail"))
        .isEqualTo("9007199254740993 im Tarif FREE: " + OverQuota.MARKUP);
    assertThat(answer.header("Content-Language")).isEqualTo("de");
  }

  @Test
  void aBuiltInCodeTakesSuchTextsToo() {
    Answer answer =
        pay("duplicate")
            .header("Accept-Language", "de")
            .get()
            .isProblem(409, "'code':'duplicate','detail':'Das gibt es schon.'");
    assertThat(answer.json().getString("title")).isEqualTo("Schon vorhanden");
    call("/declared/api/nowhere")
        .get()
        .isProblem(404, "'code':'not-found','detail':'There is nothing at /declared/api/nowhere.'");
  }

  /** This holds for each JSON library that writes a member. */
  @Test
  void anExceptionInsideAMemberIsNotSent() {
    pay("attempted").get().isProblem(424, "'year':'2030'");
  }
}
