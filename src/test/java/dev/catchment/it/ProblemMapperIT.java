package dev.catchment.it;

import static dev.catchment.servers.Capability.MICROPROFILE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A MicroProfile Rest Client throws the exceptions that its methods declare. */
@Needs(MICROPROFILE)
class ProblemMapperIT extends OnServer {

  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.declared();
  }

  private static Answer client(String way, String failure, String options) {
    return call("/declared/api/callers/"
            + way
            + "?fail="
            + failure
            + options.replaceAll("(\\S+) ?", "&with=$1"))
        .get();
  }

  @Test
  void theManualsClientCatchesTheException() {
    call("/declared/api/callers/manual?price=50").get().is(200, "You have 30.50");
    call("/declared/api/callers/manual?price=5").get().is(200, "paid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sync", "async", "xml", "response"})
  void aDeclaredExceptionIsThrownCheckedOrNot(String way) {
    for (String options : List.of("mapper catch", "mapper catch no-default")) {
      client(way, "funds", options).is(200, "InsufficientFunds 30.50 50");
      client(way, "locked", options).is(200, "Locked");
    }
  }

  /** The exception has no such constructor, is not declared, or there is none. */
  @ParameterizedTest
  @CsvSource({
    "sync, card",
    "sync, quota",
    "sync, bug",
    "sync, none",
    "blind, funds",
    "async, card",
    "async, none",
    "response, card"
  })
  void anyOtherReplyIsHandledAsWithoutTheMapper(String way, String failure) {
    for (String options : List.of("catch", "catch no-default")) {
      assertThat(withoutIds(client(way, failure, "mapper " + options)))
          .isEqualTo(withoutIds(client(way, failure, options)))
          .startsWith("200 ")
          .isNotEqualTo("200 null");
    }
  }

  private static String withoutIds(Answer answer) {
    return answer.status() + " " + answer.body().replaceAll("\"(error|trace)Id\":\"[^\"]+\"", "");
  }

  @ParameterizedTest
  @CsvSource({
    "sync, funds, 402, insufficient-funds",
    "async, funds, 402, insufficient-funds",
    "sync, locked, 409, locked",
    "sync, card, 402, card-expired",
    "async, bug, 500, internal-error"
  })
  void anUncaughtOneIsA502WhoseRecordLeadsToTheOtherService(
      String way, String failure, int status, String code) {
    Answer answer =
        client(way, failure, "mapper")
            .isProblem(
                502,
                "'code':'upstream-failed','detail':'A service that this one depends on has failed.'");
    assertThat(answer.json().getString("title")).isEqualTo("Bad Gateway");
    Matcher note =
        Pattern.compile(
                "another service answered "
                    + status
                    + ", code \""
                    + code
                    + "\", errorId \"([^\"]+)\"")
            .matcher(log.about(answer).text());
    assertThat(note.find()).as(log.about(answer).text()).isTrue();
    assertThat(log.with("errorId=" + note.group(1)).get(0).text())
        .contains(status + " GET /declared/api/accounts/1/pay");
  }
}
