package dev.catchment.smoke;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class HelidonSmoke extends Checks {
  @Override
  Host start(Host host) throws IOException {
    String jdk = System.getProperty("jdk21", System.getProperty("java.home"));
    return host.start(jdk, host.mainOf("helidon", "io.helidon.Main"));
  }

  @Override
  String found() {
    return "Jersey, CDI, JSON-B, Bean Validation, MicroProfile Config";
  }

  @Override
  String errorLine() {
    return ".*SEVERE.*";
  }

  /** Helidon offers the path to its other handlers, and answers by itself if none takes it. */
  @Test
  @Override
  void anUnknownPathIsA404() {
    assertSame(404, host -> host.call("/api/nowhere").get());
  }

  @Test
  @Override
  void aBrokenDownloadFailsAtTheClient() {
    assertBrokenDownloadIsOnlyLogged();
  }

  @Test
  void theHealthCheckIsTheSameWithoutTheJar() {
    assertSame(200, host -> host.call("/health").get());
  }
}
