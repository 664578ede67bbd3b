package dev.catchment.smoke;

import java.io.IOException;

class TomcatResteasySmoke extends WarChecks {
  @Override
  Host start(Host host) throws IOException {
    return onTomcat(host, "resteasy7");
  }

  @Override
  String found() {
    return "RESTEasy, Servlet, Jackson, Bean Validation";
  }
}
