package dev.catchment.it;

import static dev.catchment.servers.Capability.JERSEY;
import static dev.catchment.servers.Capability.MVC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import java.io.File;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** Jakarta MVC, which renders a view by a forward. */
@Needs(MVC)
class MvcIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() {
    String gone = "<% response.sendError(404); %>";
    WebArchive war =
        Apps.named("views")
            .addClass(Api.class)
            .addAsWebInfResource(new StringAsset("shown"), "views/shown.jsp")
            .addAsWebInfResource(new StringAsset(gone), "views/gone.jsp");
    String runtime = has(JERSEY) ? "krazo-jersey" : "krazo-resteasy";
    Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(File::new)
        .filter(jar -> jar.getName().matches("(jakarta.mvc-api|krazo-core|" + runtime + ")-.*"))
        .forEach(war::addAsLibrary);
    return war;
  }

  @Test
  void aViewThatIsMissingIsABugAndOneThatSendsA404IsNot() {
    call("/views/api/views/shown.jsp").get().is(200, "shown");
    assertThat(call("/views/api/views/gone.jsp").get().status()).isEqualTo(404);
    Answer missing = call("/views/api/views/missing.jsp").get();
    assertThat(missing.status()).isEqualTo(500);
    assertThat(log.about(missing).text()).contains("view does not exist");
  }
}
