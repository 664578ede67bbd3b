package dev.catchment.smoke;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.support.Answer;
import java.io.IOException;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpringSecuritySmoke extends SpringChecks {
  @Override
  Host start(Host host) throws IOException {
    return onSpring(host, "spring-security");
  }

  private static Answer as(String user, Host host) {
    String login = Base64.getEncoder().encodeToString((user + ":test").getBytes(UTF_8));
    return host.call("/api/admin").header("Authorization", "Basic " + login).get();
  }

  @Test
  void theEntryPointStillSendsABrowserToTheLoginPage() {
    assertSame(302, host -> host.call("/api/admin").browser().get());
    assertSame(302, host -> host.call("/api/account").browser().get());
    assertSame(200, host -> as("admin", host));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/admin", "/api/account"})
  void anAnonymousCallerGetsA401WithSpringsChallenge(String path) {
    Answer before = without.call(path).accept("application/json").get();
    Answer after = with.call(path).accept("application/json").get().isProblem(before.status());
    assertThat(after.header("WWW-Authenticate"))
        .startsWith("Basic ")
        .isEqualTo(before.header("WWW-Authenticate"));
    assertThat(after.header("X-Frame-Options")).isEqualTo("DENY");
  }

  @Test
  void aKnownCallerGetsA403() {
    assertThat(as("clerk", without).status()).isEqualTo(403);
    as("clerk", with).isProblem(403);
  }

  @Test
  void theActuatorIsTheSameWithoutTheJar() {
    assertSame(200, host -> host.call("/api/actuator/health").get());
  }
}
