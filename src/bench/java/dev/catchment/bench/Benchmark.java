package dev.catchment.bench;

import dev.catchment.servers.Ports;
import dev.catchment.servers.Server;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** {@code mvn -Pbench} runs this, and {@code docs/performance.md} explains what it prints. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of("quick", "load", "storm", "bodies", "costly", "heap", "deployment", "pipeline");

  private Benchmark() {}

  /** The arguments are the servers, the number of rounds and the parts; lists have commas. */
  public static void main(String[] arguments) throws Exception {
    List<String> parts = List.of(arguments[2].split(",", -1));
    if (!arguments[1].matches("[1-9]\\d{0,2}") || !PARTS.containsAll(parts)) {
      throw new IllegalArgumentException(
          "-Drounds must be from 1 to 999, and -Dparts among " + PARTS);
    }
    for (String server : arguments[0].split(",", -1)) {
      if (!List.of("heap", "pipeline").containsAll(parts)) {
        sideBySide(server, Integer.parseInt(arguments[1]), parts);
      }
      if (parts.contains("heap")) {
        heap(server);
      }
    }
    if (parts.contains("pipeline")) {
      new Runner(
              new OptionsBuilder()
                  .include(PipelineBenchmark.class.getName())
                  .addProfiler(GCProfiler.class)
                  .shouldFailOnError(true)
                  .build())
          .run();
    }
  }

  private static void sideBySide(String name, int rounds, List<String> parts)
      throws IOException, InterruptedException {
    try (Server server = start(name)) {
      for (WebArchive war : Deployments.all(name)) {
        Deployments.deploy(war, server);
      }
      if (parts.contains("quick")) {
        new Throughput(server).measureQuickly();
      }
      if (parts.contains("load")) {
        new Throughput(server).measure(rounds);
      }
      if (parts.contains("storm")) {
        new Storm(server).measure(Math.max(1, rounds / 4));
      }
      if (parts.contains("bodies")) {
        new LargeBodies(server).measure(rounds);
      }
      if (parts.contains("costly")) {
        new CostlyFailures(server).measure();
      }
      if (parts.contains("deployment")) {
        new DeploymentTime(server).measure(Math.max(1, rounds / 10));
      }
    }
  }

  /**
   * RESTEasy makes a {@code Locale} of every tag in {@code Accept-Language}, and the JDK keeps each
   * until memory runs short. That would hide a leak, so this server clears soft references early.
   */
  private static void heap(String name) throws IOException, InterruptedException {
    try (Server server = start(name, "-XX:SoftRefLRUPolicyMSPerMB=0")) {
      Deployments.deploy(Deployments.with("catchment"), server);
      Heap.measure(server);
    }
  }

  private static Server start(String name, String... options) throws IOException {
    System.out.println("Measuring on " + name + " ...");
    List<String> jvm = Stream.concat(Stream.of("-Xms1g", "-Xmx1g"), Stream.of(options)).toList();
    return Server.start(
        new Server.Options(
            name, Ports.reserve(), System.getProperty("java.home"), "INFO", jvm, Map.of()));
  }
}
