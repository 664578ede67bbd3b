package dev.catchment.it;

import dev.catchment.apps.common.Cors;
import dev.catchment.apps.common.Throwing;
import dev.catchment.servers.Wars;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.asset.ClassAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterAll;

/**
 * A class whose tests deploy small WARs. Each WAR needs a name of its own, because all stay
 * deployed until the last test has ended.
 */
abstract class Deploying extends OnServer {
  private static final List<Archive<?>> DEPLOYED = new ArrayList<>();

  static WebArchive war(String name, Class<?>... classes) {
    return with(
        Wars.withoutTelemetryAndOpenApi(Wars.withCatchment(name))
            .addClasses(Throwing.class, Cors.class),
        classes);
  }

  static WebArchive with(WebArchive war, Class<?>... classes) {
    // addClass would bring a nested class's siblings along.
    for (Class<?> type :
        Stream.of(classes).flatMap(c -> Stream.of(c.getNestHost(), c)).distinct().toList()) {
      war.add(
          new ClassAsset(type), "WEB-INF/classes/" + type.getName().replace('.', '/') + ".class");
    }
    return war;
  }

  boolean deploy(Archive<?> archive) throws IOException {
    DEPLOYED.add(archive);
    return ServerContainer.server().deploy(archive);
  }

  @AfterAll
  static void undeploy() throws IOException {
    ServerContainer.server().undeploy(DEPLOYED.toArray(Archive<?>[]::new));
    DEPLOYED.clear();
  }
}
