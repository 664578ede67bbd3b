package dev.catchment.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Payara Micro with HTTP on loopback as its only socket. */
final class Payara extends Server {
  /** Payara Micro has no option for the bind address, so its own domain.xml is changed. */
  private static final Map<String, String> DOMAIN_CHANGES =
      Map.of(
          "<network-listener port=",
          "<network-listener address=\"127.0.0.1\" port=",
          "<hazelcast-config-specific-configuration enabled=\"true\"",
          "<hazelcast-config-specific-configuration enabled=\"false\"",
          "<phone-home-runtime-configuration>",
          "<phone-home-runtime-configuration enabled=\"false\">",
          "jdbc:h2:[^\"]*/embedded_default;AUTO_SERVER=TRUE",
          "jdbc:h2:mem:default;DB_CLOSE_DELAY=-1",
          "<das-config>",
          "<das-config autodeploy-enabled=\"true\" autodeploy-polling-interval-in-seconds=\"1\">");

  Payara(Options options) {
    super(options);
  }

  @Override
  List<String> prepare() throws IOException {
    Path jar = jar();
    String domain = changed(entryOf(jar, "MICRO-INF/domain/domain.xml"), DOMAIN_CHANGES);
    return List.of(
        "-jar",
        jar.toString(),
        "--nohazelcast",
        "--disablephonehome",
        "--port",
        String.valueOf(options.port()),
        "--rootdir",
        base.resolve("root").toString(),
        "--domainconfig",
        Files.writeString(base.resolve("domain.xml"), domain).toString(),
        "--logproperties",
        configure("payara/logging.properties", base.resolve("logging.properties")).toString());
  }

  @Override
  boolean isReady(String log) {
    return log.contains(" ready in ");
  }

  @Override
  DropFolder folder() {
    return folderOf(base.resolve("root"));
  }

  static DropFolder folderOf(Path domain) {
    return new DropFolder.Markers(
        domain.resolve("autodeploy"), "_deployed", "_deployFailed", "_undeployed");
  }
}
