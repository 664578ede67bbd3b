package dev.catchment.servers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
          "jdbc:h2:[^\"]*/embedded_default;AUTO_SERVER=TRUE",
          "jdbc:h2:mem:default;DB_CLOSE_DELAY=-1",
          "<das-config>",
          "<das-config autodeploy-enabled=\"true\" autodeploy-polling-interval-in-seconds=\"1\">");

  Payara(Options options) {
    super(options);
  }

  @Override
  List<String> prepare() throws IOException {
    Path jar = DOWNLOADS.resolve(options.name() + ".jar");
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
        writeLogging(base, options).toString());
  }

  static Path writeLogging(Path folder, Options options) throws IOException {
    String logging =
        Files.readString(Path.of("src/servers/payara/logging.properties"))
            .replace("${log.level}", options.logLevel().equals("DEBUG") ? "FINE" : "INFO");
    return Files.writeString(folder.resolve("logging.properties"), logging);
  }

  private static String domain(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      byte[] stock = zip.getInputStream(zip.getEntry("MICRO-INF/domain/domain.xml")).readAllBytes();
      return changed(new String(stock, StandardCharsets.UTF_8), DOMAIN_CHANGES);
    }
  }

  /** Refuses a file that lacks one of the patterns, rather than start a server that is open. */
  static String changed(String domain, Map<String, String> changes) throws IOException {
    for (Map.Entry<String, String> change : changes.entrySet()) {
      Matcher matcher = Pattern.compile(change.getKey()).matcher(domain);
      if (!matcher.find()) {
        throw new IOException("Payara's domain.xml has no " + change.getKey());
      }
      domain = matcher.replaceAll(change.getValue());
    }
    return domain;
  }

  @Override
  boolean isReady(String log) {
    return log.contains(" ready in ");
  }

  @Override
  Markers markers() {
    return markersOf(base.resolve("root"));
  }

  static Markers markersOf(Path domain) {
    return new Markers(domain.resolve("autodeploy"), "_deployed", "_deployFailed", "_undeployed");
  }
}
