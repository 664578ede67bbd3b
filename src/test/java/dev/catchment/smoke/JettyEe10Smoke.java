package dev.catchment.smoke;

import java.io.IOException;

class JettyEe10Smoke extends JettyEe11Smoke {
  @Override
  Host start(Host host) throws IOException {
    return host.start(host.warIn("jetty-ee10", MAIN, "jersey3"), "ee10");
  }
}
