package dev.catchment.smoke;

import java.io.IOException;

class TomcatJackson3Smoke extends JacksonChecks {
  @Override
  Host start(Host host) throws IOException {
    return onTomcat(host, "jackson3");
  }

  @Override
  String found() {
    return "Jersey, Servlet, Jackson 3, Bean Validation";
  }
}
