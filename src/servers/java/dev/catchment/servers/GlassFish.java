package dev.catchment.servers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Embedded GlassFish with HTTP on loopback as its only socket. */
final class GlassFish extends Server {
  private static final Map<String, String> DOMAIN_CHANGES =
      Map.of(
          "<network-listener port=",
          "<network-listener address=\"127.0.0.1\" port=",
          "<iiop-listener ",
          "$0enabled=\"false\" ",
          "address=\"0.0.0.0\"",
          "address=\"127.0.0.1\"",
          "(?s)<jms-service .*</jms-service>",
          "<jms-service type=\"DISABLED\"/>",
          "autodeploy-enabled=\"false\"",
          "autodeploy-enabled=\"true\" autodeploy-polling-interval-in-seconds=\"1\"",
          // The demo's SQL is H2's, which is the default database of the other servers.
          "(?s)org.apache.derby.jdbc.EmbeddedDataSource(\"[^>]*>).*?(</jdbc-connection-pool>)",
          "org.h2.jdbcx.JdbcDataSource$1<property name=\"URL\" value=\"jdbc:h2:mem:default;DB_CLOSE_DELAY=-1\"/>$2");

  GlassFish(Options options) {
    super(options);
  }

  @Override
  List<String> prepare() throws IOException {
    Path jar = jar();
    String domain =
        changed(entryOf(jar, "org/glassfish/embed/domain.xml"), DOMAIN_CHANGES)
            .replace("${com.sun.aas.instanceRoot}/autodeploy", folder().path().toString());
    List<String> arguments = new ArrayList<>();
    try (JarFile file = new JarFile(jar.toFile())) {
      Attributes manifest = file.getManifest().getMainAttributes();
      for (String option : List.of("add-opens", "add-exports")) {
        Stream.of(manifest.getValue(option).split(" "))
            .forEach(name -> arguments.add("--" + option + "=" + name + "=ALL-UNNAMED"));
      }
      arguments.addAll(
          List.of(
              "-Djava.util.logging.config.file="
                  + configure("logging.properties", base.resolve("logging.properties")),
              // Among several WARs, its Jersey finds no CDI container on a thread without their
              // loader.
              "-Dthreads.keep.loader=true",
              "-Dglassfish.embedded.tmpdir=" + base,
              "-cp",
              jar + File.pathSeparator + Wars.jarOf(org.h2.Driver.class),
              manifest.getValue("Main-Class"),
              "--httpPort=" + options.port(),
              "--domainConfigFile=" + Files.writeString(base.resolve("loopback.xml"), domain)));
    }
    return arguments;
  }

  @Override
  boolean isReady(String log) {
    return log.contains("GLASSFISH STARTED");
  }

  @Override
  DropFolder folder() {
    return Payara.folderOf(base.resolve("root"));
  }
}
