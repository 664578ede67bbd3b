package dev.catchment.it;

import dev.catchment.apps.common.Cors;
import dev.catchment.apps.common.Throwing;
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
    return name.equals("ecosystem") ? war : Wars.withoutTelemetryAndOpenApi(war);
  }

  /** An ordinary application without a single setting. */
  static WebArchive core() {
    return named("core").addPackage("dev.catchment.apps.common");
  }

  static WebArchive pages() {
    return named("pages").addPackage("dev.catchment.apps.common");
  }

  /** At the root path, with getClasses() overridden, and with debug on. */
  static WebArchive root() {
    return named("root").addClasses(Throwing.class, Cors.class);
  }
}
