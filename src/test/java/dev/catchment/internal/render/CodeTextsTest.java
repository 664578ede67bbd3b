package dev.catchment.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.Abort;
import dev.catchment.HttpStatus;
import dev.catchment.Problem;
import dev.catchment.ProblemMember;
import dev.catchment.internal.pipeline.Reply;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import dev.catchment.support.LogRecords;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The keys {@code title.<code>} and {@code detail.<code>}. */
class CodeTextsTest {

  @RegisterExtension final LogRecords log = new LogRecords();
  @TempDir Path folder;

  @HttpStatus(value = 402, code = "funds", title = "No funds")
  static class Funds extends RuntimeException {
    Funds() {
      super("Own message");
    }

    @ProblemMember
    BigDecimal balance() {
      return new BigDecimal("1.50");
    }
  }

  private Direct with(String english, String german) throws IOException {
    Files.writeString(folder.resolve("CatchmentMessages.properties"), english);
    Files.writeString(folder.resolve("CatchmentMessages_de.properties"), german);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, before));
    try {
      return Direct.with();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static String describe(Direct.Outcome outcome) {
    return outcome.failure().problem() + " " + outcome.reply().headers().get("Content-Language");
  }

  private static String reply(Direct direct, Throwable thrown, String language) {
    return describe(direct.send(thrown, new FakeRequest().with("Accept-Language", language)));
  }

  @Test
  void aDeclaredErrorTakesTheTextsOfTheLanguageOrElseTheEnglishOnes() throws IOException {
    Direct direct =
        with(
            "detail.funds=You have {balance}.",
            "title.funds=Kein Geld\ndetail.funds=Sie haben {balance}.");
    assertThat(reply(direct, new Funds(), "de")).isEqualTo("402 Kein Geld: Sie haben 1.50. [de]");
    assertThat(reply(direct, new Funds(), "fr")).isEqualTo("402 No funds: You have 1.50. null");
    assertThat(log.with("WARNING")).isEmpty();
  }

  @Test
  void anEnglishTextForABuiltInCodeLeavesItsTranslationsAlone() throws IOException {
    Direct direct = with("title.duplicate=Taken\ndetail.duplicate=It is taken.", "");
    SQLException duplicate = new SQLException("secret", "23505");
    assertThat(reply(direct, duplicate, "en")).isEqualTo("409 Taken: It is taken. [en]");
    assertThat(reply(direct, duplicate, "de")).startsWith("409 Konflikt: Ein").endsWith("[de]");
  }

  @Test
  void aTextCanQuoteTheIdOfAnUnexpectedFailure() throws IOException {
    Problem problem =
        with("detail.internal-error=Quote {errorId}.", "")
            .decide(new IllegalStateException("secret"))
            .failure()
            .problem();
    assertThat(problem.detail()).contains("Quote " + problem.extensions().get("errorId") + ".");
  }

  @Test
  void aTextThatNamesAMissingMemberIsNotUsedAndIsOneWarning() throws IOException {
    Direct direct = with("detail.funds=You have {blance}.", "");
    reply(direct, new Funds(), "en");
    assertThat(reply(direct, new Funds(), "en")).isEqualTo("402 No funds: Own message null");
    assertThat(log.with("WARNING")).singleElement().asString().contains("detail.funds", "{blance}");
  }

  @Test
  void aProblemOfYourOwnKeepsItsWordsAndGetsThoseThatItLacks() throws IOException {
    Direct direct = with("title.funds=Broke\ndetail.funds=You have {balance}.", "");
    Problem bare = Problem.of(402).with("code", "funds").with("balance", 3);
    assertThat(reply(direct, new Abort(bare.withTitle("Mine").withDetail("Own")), "en"))
        .isEqualTo("402 Mine: Own null");
    assertThat(Direct.text(direct.render(Reply.of(bare.toResponse()), new FakeRequest()).reply()))
        .contains("\"Broke\"", "\"You have 3.\"");
  }

  @Test
  void aKeyThatLooksLikeAWrongStatusIsStillAWarning() throws IOException {
    with("title.44=A\ndetail.404=B\ntitle.3ds-failed=C", "");
    assertThat(log.with("WARNING")).singleElement().asString().endsWith("[detail.404, title.44]");
  }
}
