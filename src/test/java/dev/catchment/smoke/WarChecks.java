package dev.catchment.smoke;

import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Answer;
import java.io.IOException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The further checks for a WAR in a servlet container. */
abstract class WarChecks extends Checks {
  Host onTomcat(Host host, String libraries) throws IOException {
    return host.start(host.warIn("tomcat11", "dev.catchment.hosts.tomcat.Main", libraries));
  }

  @Override
  String errorLine() {
    return "SEVERE: .*";
  }

  @Test
  void aBrowserIsForwardedToThePageOfTheWar() {
    with.call("/api/failures/unsupported")
        .browser()
        .get()
        .is(501, "<!doctype html><title>Sorry</title>");
  }

  @Test
  void staticFilesAreTheSameWithoutTheJar() {
    assertThat(with.call("/sorry.html").get().is(200, "<!doctype html><title>Sorry</title>").type())
        .isEqualTo(without.call("/sorry.html").get().type());
    assertSame(404, host -> host.call("/missing.html").get());
  }

  @Test
  void aTextThatTheContainerCannotEncodeIsA500AndNoHangUp() {
    assertThat(without.call("/api/logo").get().status()).isEqualTo(500);
    with.call("/api/logo").get().isUnexpected();
  }

  @Test
  void aForwardThatEndsInAnErrorGetsItsProblem() {
    assertThat(without.call("/api/moved").get().status()).isEqualTo(404);
    with.call("/api/moved").get().isProblem(404);
  }

  @Test
  void aFormThatTheContainerRefusesKeepsItsStatusAndStaysOutOfTheLog() {
    Function<Host, Answer> request =
        host ->
            host.call("/api/forms")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", "name=%zzpassword");
    assertThat(request.apply(without).status()).isEqualTo(400);
    request.apply(with).isProblem(400, "'code':'malformed-request'");
    assertThat(with.log()).doesNotContain("password");
  }
}
