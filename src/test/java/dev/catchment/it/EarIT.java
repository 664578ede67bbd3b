package dev.catchment.it;

import static dev.catchment.servers.Capability.EAR;
import static dev.catchment.servers.Capability.WARS_APART;
import static org.assertj.core.api.Assertions.assertThat;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.common.Throwing;
import dev.catchment.apps.variants.Injecting;
import dev.catchment.demo.Demo;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Call;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Several WARs in one EAR. */
@Order(OnServer.WITH_ANOTHER_SERVER)
class EarIT extends OnServer {
  private static final String DISPLACED = "runs the CDI extension of another WAR";

  @Deployment(testable = false)
  static WebArchive deployment() {
    return Apps.core();
  }

  @Test
  @Needs(EAR)
  void eachWarHasItsOwnJarAndSettings() throws IOException {
    WebArchive pages =
        Wars.withCatchment("back", "src/test/webapps/pages")
            .addPackages(false, "dev.catchment.apps.pages", "dev.catchment.apps.common");
    ServerContainer.withEar(
        ear("both").addAsModules(pages, Demo.shop("front")),
        (server, own) -> {
          Function<String, Call> to = path -> new Call(server.uri(), path);
          assertThat(to.apply("/front/api/nowhere").browser().get().body())
              .contains("Not in this shop");
          to.apply("/front/api/failures/restocked")
              .get()
              .isProblem(409, "'detail':'Back next week'");
          to.apply("/front/api/failures/read").get().isProblem(424);
          assertThat(to.apply("/front/api/products?size=0").get().isProblem(400).errors())
              .hasSize(1);
          to.apply("/back/api/nowhere").browser().get().is(404, "static ü");
          assertThat(to.apply("/back/api/throw/checked").get().header("X-Handled"))
              .isEqualTo("yes");
          to.apply("/back/api/throw/429").get().isProblem(429, "");
          for (String path : List.of("/front/api/failures/bug", "/back/api/stage/runtime")) {
            assertThat(own.about(to.apply(path).get().isUnexpected()).hasTrace()).isTrue();
          }

          // A server that mixes up the WARs picks one of them by chance, and the other says so.
          List<String> displaced = displaced(own);
          assertThat(displaced).hasSize(has(WARS_APART) ? 0 : 1);
          boolean lost = displaced.stream().anyMatch(warning -> warning.contains("In /back:"));
          assertThat(to.apply("/back/api/throw/410").browser().get().body())
              .startsWith(lost ? "<!DOCTYPE html>" : "resource ü");
        });
  }

  /** With the jar where the manual says to put it on this server. */
  @Test
  @Needs(EAR)
  void everyWarCanInjectTheErrorAndRankAProducedFilter() throws IOException {
    List<String> names = List.of("left", "right");
    EnterpriseArchive ear = ear("injecting");
    if (!has(WARS_APART)) {
      ear.addAsLibrary(new File(System.getProperty("jar")));
    }
    for (String name : names) {
      WebArchive war = has(WARS_APART) ? Wars.withCatchment(name) : Wars.of(name);
      ear.addAsModule(
          Wars.configured(
              war.addClasses(Api.class, Throwing.class, Injecting.class),
              "catchment.page.410=/api/page\ncatchment.challenge=" + name));
    }
    ServerContainer.withEar(
        ear,
        (server, own) -> {
          for (String name : names) {
            String path = "/" + name + "/api/throw/";
            new Call(server.uri(), path + "runtime")
                .browser()
                .get()
                .is(410, "410 at " + path + "runtime");
            assertThat(new Call(server.uri(), path + "401").get().header("WWW-Authenticate"))
                .isEqualTo(name);
          }
          assertThat(displaced(own)).isEmpty();
        });
  }

  private static EnterpriseArchive ear(String name) {
    return ShrinkWrap.create(EnterpriseArchive.class, name + ".ear");
  }

  private static List<String> displaced(ServerLog log) {
    return log.entries().stream()
        .filter(entry -> entry.level().equals("WARN"))
        .map(ServerLog.Entry::text)
        .filter(text -> text.contains(DISPLACED))
        .toList();
  }
}
