package dev.catchment.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Driver;
import java.sql.DriverManager;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Open Liberty with the web profile and MicroProfile, and HTTP on loopback as its only socket. */
final class Liberty extends Server {
  Liberty(Options options) {
    super(options);
  }

  @Override
  List<String> prepare() throws IOException {
    Path tools = unpacked().resolve("bin/tools");
    Path server = folder().path().getParent();
    configure("liberty/server.xml", server.resolve("server.xml"));
    configure("liberty/bootstrap.properties", server.resolve("bootstrap.properties"));
    // It takes the driver of a WAR's data source only from a shared library.
    Path shared = Files.createDirectories(server.resolve("lib/global"));
    for (Driver driver : Collections.list(DriverManager.getDrivers())) {
      Path jar = Wars.jarOf(driver.getClass()).toPath();
      Files.copy(jar, shared.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }
    return List.of(
        "-javaagent:" + tools.resolve("ws-javaagent.jar"),
        "@" + unpacked().resolve("lib/platform/java/java9.options"),
        "-jar",
        tools.resolve("ws-server.jar").toString(),
        "test");
  }

  @Override
  Map<String, String> environment() {
    return Map.of("WLP_USER_DIR", base.toString());
  }

  @Override
  boolean isReady(String log) {
    return log.contains("CWWKF0011I");
  }

  @Override
  DropFolder folder() {
    return new DropFolder.Records(
        base.resolve("servers/test/dropins"),
        "CWWKZ00(01I|02E|03I|04E|12I).*\\bNAME\\b",
        "CWWKZ00(02E|04E|12I).*\\bNAME\\b",
        "CWWKZ0009I.*\\bNAME\\b");
  }
}
