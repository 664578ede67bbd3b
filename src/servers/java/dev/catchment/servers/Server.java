package dev.catchment.servers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;

/**
 * A real application server in a process of its own, on loopback, for the tests, the demo and the
 * benchmark. Both servers take deployments from a watched folder and answer with marker files.
 */
public abstract class Server implements AutoCloseable {
  /** Where the Maven build puts the servers. */
  static final Path DOWNLOADS = Path.of("target", "servers").toAbsolutePath();

  /** How to start a server: {@code name} is its name in {@link #DOWNLOADS}. */
  public record Options(
      String name,
      int port,
      String javaHome,
      String logLevel,
      List<String> jvmOptions,
      Map<String, String> environment) {}

  final Options options;
  final Path base;
  private Process process;

  Server(Options options) {
    this.options = options;
    this.base = Path.of("target", "run", options.name() + "-" + options.port()).toAbsolutePath();
  }

  public static Server start(Options options) throws IOException {
    Server server =
        switch (options.name()) {
          case "wildfly" -> new WildFly(options);
          case "payara", "payara7" -> new Payara(options);
          case "payara-server", "payara7-server" -> new PayaraServer(options);
          default ->
              throw new IllegalArgumentException(
                  "Unknown server '" + options.name() + "': use wildfly or payara");
        };
    server.launch();
    return server;
  }

  /** Starts another server with the same options, on a port of its own. */
  public Server sibling(String name, Map<String, String> environment) throws IOException {
    return start(
        new Options(
            name,
            freePort(),
            options.javaHome(),
            options.logLevel(),
            options.jvmOptions(),
            environment));
  }

  public static int freePort() throws IOException {
    return bind(0);
  }

  private static int bind(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new IOException("Port " + port + " of 127.0.0.1 is not free", e);
    }
  }

  /** Writes the configuration under {@link #base} and gives the arguments for {@code java}. */
  abstract List<String> prepare() throws IOException;

  abstract boolean isReady(String log);

  abstract Markers markers();

  /** The watched folder, and the endings of the files that the server answers with. */
  record Markers(Path folder, String deployed, String failed, String undeployed) {}

  /** The newest version in the server's folder of downloads. */
  final Path unpacked() throws IOException {
    try (Stream<Path> versions = Files.list(DOWNLOADS.resolve(options.name()))) {
      return versions.max(Path::compareTo).orElseThrow();
    }
  }

  static void copyFiles(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(file.getFileName()));
      }
    }
  }

  private void launch() throws IOException {
    bind(options.port());
    if (Files.exists(base)) {
      try (Stream<Path> files = Files.walk(base)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    Files.createDirectories(markers().folder());
    List<String> command = new ArrayList<>();
    command.add(Path.of(options.javaHome(), "bin", "java").toString());
    command.add("-Djava.net.preferIPv4Stack=true");
    command.add("-Dfile.encoding=UTF-8");
    command.addAll(options.jvmOptions());
    command.addAll(prepare());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(base.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(logFile().toFile()));
    builder.environment().putAll(options.environment());
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    await("start", () -> isReady(log()));
  }

  public String name() {
    return options.name();
  }

  public URI uri() {
    return URI.create("http://127.0.0.1:" + options.port());
  }

  /** The table of live objects after a full collection, as {@code jcmd} prints it. */
  public String liveObjects() {
    String jcmd = Path.of(options.javaHome(), "bin", "jcmd").toString();
    try {
      Process histogram =
          new ProcessBuilder(jcmd, "" + process.pid(), "GC.class_histogram").start();
      return new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public ProcessHandle process() {
    return process.toHandle();
  }

  public Path logFile() {
    return base.resolve("console.log");
  }

  public String log() {
    try {
      return new String(Files.readAllBytes(logFile()), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Deploys the archive, and tells whether the server took it. */
  public boolean deploy(Archive<?> archive) throws IOException {
    Path deployed = marker(archive, markers().deployed());
    Path failed = marker(archive, markers().failed());
    Files.deleteIfExists(marker(archive, markers().undeployed()));
    Path staged = base.resolve(archive.getName());
    archive.as(ZipExporter.class).exportTo(staged.toFile(), true);
    Files.move(staged, marker(archive, ""), StandardCopyOption.ATOMIC_MOVE);
    await("deploy " + archive.getName(), () -> Files.exists(deployed) || Files.exists(failed));
    return Files.exists(deployed);
  }

  public void undeploy(Archive<?> archive) throws IOException {
    boolean running = Files.exists(marker(archive, markers().deployed()));
    Files.deleteIfExists(marker(archive, ""));
    if (running) {
      Path undeployed = marker(archive, markers().undeployed());
      await("undeploy " + archive.getName(), () -> Files.exists(undeployed));
    }
  }

  private Path marker(Archive<?> archive, String ending) {
    return markers().folder().resolve(archive.getName() + ending);
  }

  private void await(String what, BooleanSupplier done) throws IOException {
    Instant deadline = Instant.now().plus(Duration.ofMinutes(3));
    while (!done.getAsBoolean()) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        throw new IOException(options.name() + " did not " + what + "; see " + logFile());
      }
      LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
    }
  }

  @Override
  public void close() {
    process.destroy();
    try {
      if (!process.waitFor(15, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }
}
