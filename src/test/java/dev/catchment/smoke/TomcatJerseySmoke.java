package dev.catchment.smoke;

import java.io.IOException;

class TomcatJerseySmoke extends JacksonChecks {
  @Override
  Host start(Host host) throws IOException {
    return onTomcat(host, "jersey4");
  }

  @Override
  String found() {
    return "Jersey, Servlet, Jackson, Bean Validation";
  }
}
