package dev.catchment.demo;

import dev.catchment.demo.shop.Products;
import dev.catchment.servers.Server;
import dev.catchment.servers.Wars;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Serves the shop on a real server until the process is stopped. {@code mvn -Pdemo} runs it. */
public final class Demo {
  private Demo() {}

  /** WildFly serves a ROOT.war at the root path by itself. */
  public static WebArchive shopAtRoot() {
    String payara = "<glassfish-web-app><context-root>/</context-root></glassfish-web-app>";
    String liberty =
        "<web-ext xmlns='http://websphere.ibm.com/xml/ns/javaee' version='1.0'><context-root uri='/'/></web-ext>";
    return shop("ROOT")
        .addAsWebInfResource(new StringAsset(payara), "glassfish-web.xml")
        .addAsWebInfResource(new StringAsset(liberty), "ibm-web-ext.xml");
  }

  public static WebArchive shop(String name) {
    return Wars.withCatchment(name, "src/demo/webapp").addPackage(Products.class.getPackage());
  }

  /** The arguments are the server's name, the port, and whether to turn catchment.debug on. */
  public static void main(String[] arguments) throws Exception {
    if (!arguments[1].matches("[1-9]\\d{0,4}") || Integer.parseInt(arguments[1]) > 65535) {
      throw new IllegalArgumentException("-Dport must be from 1 to 65535, not " + arguments[1]);
    }
    // Maven may be killed without a signal reaching this process.
    ProcessHandle.current()
        .parent()
        .ifPresent(maven -> maven.onExit().thenRun(() -> Runtime.getRuntime().exit(0)).isDone());
    System.out.println("Starting " + arguments[0] + " ...");
    Server.Options options =
        new Server.Options(
            arguments[0],
            Integer.parseInt(arguments[1]),
            System.getProperty("java.home"),
            "INFO",
            List.of("-XX:TieredStopAtLevel=1", "-Dcatchment.debug=" + arguments[2]),
            Map.of());
    try (Server server = Server.start(options)) {
      if (!server.deploy(shopAtRoot())) {
        throw new IOException("The shop did not deploy; see " + server.logFile());
      }
      System.out.print(
          """

          The shop is at URL/ and Ctrl-C stops it. Try:

            curl -i URL/api/products/9
            curl -i URL/api/failures/bug
            curl -i URL/api/customers --json '{"email":"ada@shop.example"}'
            curl -i URL/api/orders --json '{"items":[{"sku":"","quantity":0}]}'
            curl -i URL/api/deliveries --json '{"stops":[1,"two"]}'

          The server's log follows.

          """
              .replace("URL", server.uri().toString()));
      follow(server);
    }
  }

  private static void follow(Server server) throws IOException, InterruptedException {
    try (InputStream log = new FileInputStream(server.logFile().toFile())) {
      log.skipNBytes(log.available());
      while (server.process().isAlive()) {
        log.transferTo(System.out);
        Thread.sleep(200);
      }
    }
  }
}
