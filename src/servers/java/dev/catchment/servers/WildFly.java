package dev.catchment.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * WildFly with its stock configuration, changed at boot by {@code wildfly-config/configure.cli}.
 */
final class WildFly extends Server {
  WildFly(Options options) {
    super(options);
  }

  @Override
  List<String> prepare() throws IOException {
    Path home = unpacked();
    Path configuration = base.resolve("configuration");
    Folders.copyFiles(home.resolve("standalone/configuration"), configuration);
    String script = Files.readString(Path.of("wildfly-config", "configure.cli"));
    if (Files.readString(configuration.resolve("standalone.xml"))
        .contains("extension.micrometer")) {
      script = script.replace("subsystem=metrics", "subsystem=micrometer"); // WildFly Preview
    }
    return List.of(
        "--add-opens=java.base/java.lang=ALL-UNNAMED", // as standalone.sh does; WildFly 28 needs it
        "-Dlog.level=" + options.logLevel(),
        "-Djboss.home.dir=" + home,
        "-Djboss.server.base.dir=" + base,
        "-Djboss.bind.address=127.0.0.1",
        "-Djboss.http.port=" + options.port(),
        "-Djboss.management.http.port=" + Ports.reserve(),
        "-Dorg.jboss.boot.log.file=" + base.resolve("boot.log"),
        "-Dlogging.configuration=" + configuration.resolve("logging.properties").toUri(),
        "-Dorg.wildfly.internal.cli.boot.hook.script="
            + Files.writeString(base.resolve("configure.cli"), script),
        "-Dorg.wildfly.internal.cli.boot.hook.marker.dir=" + base,
        "-jar",
        home.resolve("jboss-modules.jar").toString(),
        "-mp",
        home.resolve("modules").toString(),
        "org.jboss.as.standalone",
        "--start-mode=admin-only");
  }

  @Override
  boolean isReady(String log) {
    // The first boot only runs the script; the HTTP listener comes up in the second.
    int listening = log.indexOf("WFLYUT0006");
    return listening >= 0 && log.indexOf("WFLYSRV0025", listening) >= 0;
  }

  @Override
  DropFolder folder() {
    return new DropFolder.Markers(
        base.resolve("deployments"), ".deployed", ".failed", ".undeployed");
  }
}
