package dev.catchment.smoke;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JerseyTestSmoke extends Checks {
  @Override
  Host start(Host host) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-Dwith=" + host.hasJar));
    arguments.addAll(host.mainOf("jerseytest", "dev.catchment.hosts.jerseytest.Main"));
    return host.start(arguments);
  }

  @Override
  String found() {
    return "Jersey, Jackson, Bean Validation";
  }

  @Override
  String errorLine() {
    return "SEVERE: .*";
  }

  @Test
  @Override
  void aBrokenDownloadFailsAtTheClient() {
    assertBrokenDownloadIsOnlyLogged();
  }
}
