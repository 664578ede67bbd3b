package dev.catchment.servers;

import static dev.catchment.servers.Capability.DISCOVERY;

import dev.catchment.servers.cxf.ByHand;
import jakarta.servlet.ServletContainerInitializer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * Plain Tomcat on loopback. Each WAR bundles its Jakarta REST runtime, from the POM of its name in
 * src/servers.
 */
final class Tomcat extends Server {
  Tomcat(Options options) {
    super(options);
  }

  @Override
  List<String> prepare() throws IOException {
    Path home = unpacked();
    Folders.copyFiles(home.resolve("conf"), base.resolve("conf"));
    configure("tomcat/server.xml", base.resolve("conf/server.xml"));
    configure("tomcat/context.xml", base.resolve("conf/context.xml"));
    return List.of(
        "-Dcatalina.home=" + home,
        "-Dcatalina.base=" + base,
        "-Djava.io.tmpdir=" + Files.createDirectories(base.resolve("temp")),
        "-Djava.util.logging.config.file="
            + configure("logging.properties", base.resolve("conf/logging.properties")),
        // As catalina.sh has them.
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.io=ALL-UNNAMED",
        "--add-opens=java.base/java.util=ALL-UNNAMED",
        "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
        "--add-opens=java.rmi/sun.rmi.transport=ALL-UNNAMED",
        "-cp",
        home.resolve("bin/bootstrap.jar")
            + File.pathSeparator
            + home.resolve("bin/tomcat-juli.jar"),
        "org.apache.catalina.startup.Bootstrap",
        "start");
  }

  @Override
  boolean isReady(String log) {
    return log.contains("[org.apache.catalina.startup.Catalina]");
  }

  /** Its records have no codes and are translated, so their arguments have to tell. */
  @Override
  DropFolder folder() {
    return new DropFolder.Records(
        base.resolve("webapps"),
        "[/\\\\]NAME\\.war].*] ms",
        "(SEVERE|GRAVE) \\[org\\.apache\\.catalina\\.(startup|core)\\.",
        "HostConfig] .*\\[/NAME]");
  }

  /** The record comes first, and the unpacked folder goes last. */
  @Override
  public void undeploy(Archive<?>... archives) throws IOException {
    super.undeploy(archives);
    for (Archive<?> archive : archives) {
      Path unpacked = folder().path().resolve(archive.getName().replace(".war", ""));
      await("remove " + unpacked, () -> !Files.exists(unpacked));
    }
  }

  @Override
  void fit(WebArchive war) throws IOException {
    try (Stream<Path> jars = Files.list(downloads().resolve("lib"))) {
      jars.forEach(jar -> war.addAsLibrary(jar.toFile()));
    }
    if (!Platform.named(name()).has(DISCOVERY)) {
      war.addClass(ByHand.class)
          .addAsServiceProvider(ServletContainerInitializer.class, ByHand.class);
    }
  }
}
