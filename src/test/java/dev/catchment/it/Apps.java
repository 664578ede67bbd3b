package dev.catchment.it;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.common.Cors;
import dev.catchment.apps.common.Throwing;
import dev.catchment.apps.variants.JacksonChoice;
import dev.catchment.servers.Wars;
import java.io.File;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The deployments that several test classes share. */
final class Apps {
  private Apps() {}

  /** A WAR with the classes of dev.catchment.apps.NAME and the files of src/test/webapps/NAME. */
  static WebArchive named(String name) {
    String folder = "src/test/webapps/" + name;
    WebArchive war =
        new File(folder).exists() ? Wars.withCatchment(name, folder) : Wars.withCatchment(name);
    war.addPackage("dev.catchment.apps." + name);
    return switch (name) {
      case "ecosystem" -> war;
      case "blame" -> Wars.withoutOpenApi(war); // WildFly's Fault Tolerance asks for telemetry
      default -> Wars.withoutTelemetryAndOpenApi(war);
    };
  }

  /** An ordinary application without a single setting. */
  static WebArchive core() {
    return named("core").addPackage("dev.catchment.apps.common");
  }

  /** Fails in every way while it reads its input, with JSON-B. */
  static WebArchive blame() {
    return named("blame").addClass(Api.class);
  }

  /** The same resources with Jackson. */
  static WebArchive blameWithJackson() {
    WebArchive war =
        Wars.withCatchment("blame-jackson", "src/test/webapps/jackson")
            .addAsResource(
                new File("src/test/webapps/blame/WEB-INF/classes", Wars.SETTINGS), Wars.SETTINGS)
            .addPackage("dev.catchment.apps.blame")
            .addClass(JacksonChoice.class);
    return Wars.withoutOpenApi(war);
  }

  static WebArchive pages() {
    return named("pages").addPackage("dev.catchment.apps.common");
  }

  /** At the root path, with getClasses() overridden, and with debug on. */
  static WebArchive root() {
    return named("root").addClasses(Throwing.class, Cors.class);
  }
}
