package dev.catchment.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The full Payara Server, for EARs, which Payara Micro does not take. */
final class PayaraServer extends Server {
  /** Patterns in domain.xml and their replacements: HTTP and admin listen, on loopback. */
  private static final Map<String, String> DOMAIN_CHANGES =
      Map.of(
          "<network-listener port=\"8080\"",
          "<network-listener address=\"127.0.0.1\" port=\"@PORT@\"",
          "<network-listener port=\"4848\"",
          "<network-listener address=\"127.0.0.1\" port=\"@ADMIN@\"",
          "<network-listener port=\"8181\"",
          "$0 address=\"127.0.0.1\" enabled=\"false\"",
          "address=\"0.0.0.0\"",
          "address=\"127.0.0.1\" enabled=\"false\"",
          "<hazelcast-config-specific-configuration",
          "$0 enabled=\"false\"",
          "<system-applications />",
          "$0<phone-home-runtime-configuration enabled=\"false\"/>",
          "<config name=\"server-config\">",
          "$0<jms-service type=\"DISABLED\"/>",
          "jdbc:h2:[^\"]*/(\\w+);AUTO_SERVER=TRUE",
          "jdbc:h2:mem:$1;DB_CLOSE_DELAY=-1");

  /** Its own options for the JVM, less those for one vendor's JDK and for the OSGi shell's port. */
  private static final Pattern JVM_OPTION =
      Pattern.compile("<jvm-options>(?:\\[17\\|])?(?![^<]*(?:felix|osgi))(-[^<]*)<");

  PayaraServer(Options options) {
    super(options);
  }

  /** It is downloaded together with Payara Micro. */
  @Override
  Path downloads() {
    return super.downloads().resolveSibling(name().replace("-server", ""));
  }

  @Override
  List<String> prepare() throws IOException {
    Path home = unpacked().resolve("glassfish");
    Path domain = base.resolve("domain");
    Folders.copyFiles(home.resolve("domains/domain1/config"), domain.resolve("config"));
    Files.createDirectories(domain.resolve("docroot"));
    configure("payara/logging.properties", domain.resolve("config/logging.properties"));

    Path file = domain.resolve("config/domain.xml");
    String xml = changed(Files.readString(file), DOMAIN_CHANGES);
    Files.writeString(
        file, xml.replace("@PORT@", "" + options.port()).replace("@ADMIN@", "" + Ports.reserve()));

    List<String> arguments = new ArrayList<>();
    JVM_OPTION
        .matcher(xml.substring(0, xml.indexOf("</java-config>")))
        .results()
        .map(
            option ->
                option
                    .group(1)
                    .replace("${com.sun.aas.installRoot}", home.toString())
                    .replace("${com.sun.aas.instanceRoot}", domain.toString()))
        .forEach(arguments::add);
    arguments.addAll(
        List.of(
            "-Dcom.sun.aas.installRoot=" + home,
            "-Dcom.sun.aas.instanceRoot=" + domain,
            "-cp",
            home.resolve("modules/glassfish.jar").toString(),
            "com.sun.enterprise.glassfish.bootstrap.ASMain",
            "-domaindir",
            domain.toString()));
    return arguments;
  }

  @Override
  boolean isReady(String log) {
    return log.contains(" startup time ");
  }

  @Override
  DropFolder folder() {
    return Payara.folderOf(base.resolve("domain"));
  }
}
