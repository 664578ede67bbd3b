package dev.catchment.smoke;

import java.io.IOException;

class Spring3Smoke extends SpringChecks {
  @Override
  Host start(Host host) throws IOException {
    return onSpring(host, "spring3");
  }
}
