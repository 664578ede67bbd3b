package dev.catchment.it;

import static dev.catchment.servers.Capability.JACKSON;
import static dev.catchment.servers.Capability.RESTEASY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.catchment.apps.common.Throwing;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import java.io.IOException;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input and failed output with Jackson in place of JSON-B. */
class JacksonIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.readingWithJackson(Apps.named("jackson").addClass(Throwing.Unwritable.class));
  }

  private static Answer post(String json) {
    return call("/jackson/api/orders").post(json);
  }

  @Test
  void jacksonIsInUse() {
    post("{'line-items':[{'label':'a','unit-count':1}]}")
        .is(200, "{\"line-items\":[{\"label\":\"a\",\"unit-count\":1}]}");
  }

  @Test
  void violationsHaveJacksonsNames() {
    assertThat(post("{'line-items':[{'label':'','unit-count':0}]}").isProblem(400).errors())
        .containsExactly(
            "#/line-items/0/label must not be blank",
            "#/line-items/0/unit-count must be greater than or equal to 1");
  }

  @Test
  void unreadableInputIsA400WithItsPlace() {
    assertThat(
            post("{\n secret")
                .isProblem(400)
                .json()
                .getJsonArray("errors")
                .getJsonObject(0)
                .getInt("line"))
        .isEqualTo(2);
    assertThat(post("{'line-items':[{'unit-count':'secret'}]}").isProblem(400).errors())
        .containsExactly("#/line-items/0/unit-count must be a whole number");
    assertThat(post("{'line-items':[{'unit-count':99999999999}]}").isProblem(400).errors())
        .containsExactly("#/line-items/0/unit-count must be at most 2147483647");
    assertThat(post("{'extra':1}").isProblem(400).errors())
        .containsExactly("#/extra is not known and must be left out");
    post("{'line-items':[").isProblem(400);
    post("")
        .isProblem(
            400,
            "'detail':'The request body is empty.','code':'missing-body',"
                + "'errors':[{'detail':'is required','code':'missing-body','pointer':'#'}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"getter/10", "getter/30000", "own-parse"})
  void theSameExceptionsOnOurSideAreA500(String path) {
    assertThat(log.about(call("/jackson/api/" + path).get().isUnexpected()).text())
        .contains("com.fasterxml.jackson");
  }

  @Test
  void aLargeNumberInAMapIsNoOverflow() {
    call("/jackson/api/bag").post("{'size':5000000000}").is(200, "{\"size\":5000000000}");
  }

  @Test
  void aClassThatCannotBeBuiltIsA500() {
    call("/jackson/api/unbuildable").post("{}").isUnexpected();
  }

  @Test
  void aLargeDocumentThatBreaksIsNotPassedOffAsComplete() {
    Call large = call("/jackson/api/getter/200000");
    if (has(RESTEASY) && has(JACKSON)) {
      large.get().isUnexpected(); // its own provider serializes it whole before it writes
    } else {
      assertThatThrownBy(large::get).hasCauseInstanceOf(IOException.class);
    }
  }
}
