package dev.catchment.servers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;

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
          "jdbc:h2:${com.sun.aas.instanceRoot}/lib/databases/embedded_default;AUTO_SERVER=TRUE",
          "jdbc:h2:mem:default;DB_CLOSE_DELAY=-1",
          "<das-config>",
          "<das-config autodeploy-enabled=\"true\" autodeploy-polling-interval-in-seconds=\"1\">");

  Payara(Options options) {
    super(options);
  }

  @Override
  List<String> prepare() throws IOException {
    Path jar = DOWNLOADS.resolve(options.name() + ".jar");
    String logging =
        Files.readString(Path.of("src/servers/payara/logging.properties"))
            .replace("${log.level}", options.logLevel().equals("DEBUG") ? "FINE" : "INFO");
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
        Files.writeString(base.resolve("domain.xml"), domain(jar)).toString(),
        "--logproperties",
        Files.writeString(base.resolve("logging.properties"), logging).toString());
  }

  private static String domain(Path jar) throws IOException {
    String domain;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      byte[] stock = zip.getInputStream(zip.getEntry("MICRO-INF/domain/domain.xml")).readAllBytes();
      domain = new String(stock, StandardCharsets.UTF_8);
    }
    for (Map.Entry<String, String> change : DOMAIN_CHANGES.entrySet()) {
      if (!domain.contains(change.getKey())) {
        throw new IOException("The domain.xml of " + jar + " has no " + change.getKey());
      }
      domain = domain.replace(change.getKey(), change.getValue());
    }
    return domain;
  }

  @Override
  boolean isReady(String log) {
    return log.contains(" ready in ");
  }

  @Override
  Markers markers() {
    return new Markers(
        base.resolve("root/autodeploy"), "_deployed", "_deployFailed", "_undeployed");
  }
}
