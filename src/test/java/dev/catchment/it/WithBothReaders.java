package dev.catchment.it;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** A test of the same resources under JSON-B and under Jackson. */
abstract class WithBothReaders extends OnServer {
  @Deployment(testable = false, name = "json-b")
  static WebArchive deployment() {
    return Apps.blame();
  }

  @Deployment(testable = false, name = "jackson")
  static WebArchive withJackson() {
    return Apps.blameWithJackson();
  }
}
