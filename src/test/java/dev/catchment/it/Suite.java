package dev.catchment.it;

import dev.catchment.servers.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Runs the black-box suite on several servers, two at a time, each as a {@link SuiteRun} in a JVM
 * of its own. {@code mvn verify} calls it. The failures are printed last, so that the end of a long
 * log names them.
 */
public final class Suite {
  private static final int AT_A_TIME = 2;

  private Suite() {}

  /** The argument has the servers' names, with commas between them. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ExecutionException {
    List<String> servers = List.of(arguments[0].split(",", -1));
    servers.forEach(Platform::named);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));

    ExecutorService pool = Executors.newFixedThreadPool(AT_A_TIME);
    Map<String, Future<Boolean>> runs = new LinkedHashMap<>();
    servers.forEach(server -> runs.computeIfAbsent(server, name -> pool.submit(() -> run(name))));
    pool.shutdown();

    List<String> failed = new ArrayList<>();
    for (String server : runs.keySet()) {
      if (!runs.get(server).get()) {
        failed.add(server);
      }
    }
    for (String server : failed) {
      Path failures = SuiteRun.failuresOf(server);
      System.out.println("The suite has failed on " + server);
      System.out.println(
          Files.exists(failures) ? Files.readString(failures) : "Its run broke off.");
    }
    System.exit(failed.isEmpty() ? 0 : 1);
  }

  private static boolean run(String server) throws IOException, InterruptedException {
    Files.deleteIfExists(SuiteRun.failuresOf(server));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"));
    for (String property : List.of("jar", "it.test", "jdk21")) {
      command.add("-D" + property + "=" + System.getProperty(property));
    }
    command.addAll(
        List.of(
            "-Dserver.name=" + server,
            "-Darquillian.xml=" + Path.of("arquillian.xml").toAbsolutePath(),
            "-classpath",
            System.getProperty("java.class.path"),
            SuiteRun.class.getName()));
    return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
  }
}
