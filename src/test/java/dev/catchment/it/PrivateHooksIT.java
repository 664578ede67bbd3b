package dev.catchment.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** It comes last, and so reads what every deployment of the suite has logged. */
@Order(OnServer.WITH_ANOTHER_SERVER)
class PrivateHooksIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @Test
  void everyHookBindsOnThisServer() {
    call("/core/api/ok").get(); // a runtime may start with its first request
    assertThat(ServerLog.whole().with("Catchment is on")).isNotEmpty();
    assertThat(ServerLog.whole().entries())
        .map(ServerLog.Entry::text)
        .filteredOn(text -> text.contains("A library differs"))
        .isEmpty();
  }
}
