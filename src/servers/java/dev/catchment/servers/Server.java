package dev.catchment.servers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * A real server in a process of its own, on loopback, for the tests, the demo and the benchmark.
 */
public abstract class Server implements AutoCloseable {
  /** Where the Maven build puts the servers. */
  private static final Path DOWNLOADS = Path.of("target", "servers").toAbsolutePath();

  /** How to start a server: {@code name} is that of its {@link Platform}. */
  public record Options(
      String name,
      int port,
      String javaHome,
      String logLevel,
      List<String> jvmOptions,
      Map<String, String> environment) {}

  final Options options;
  final Path base;
  private final Set<String> running = new HashSet<>();
  private Process process;

  Server(Options options) {
    this.options = options;
    this.base = Path.of("target", "run", options.name() + "-" + options.port()).toAbsolutePath();
  }

  public static Server start(Options options) throws IOException {
    Server server = Platform.named(options.name()).launcher().apply(options);
    server.launch();
    return server;
  }

  /** Writes the configuration under {@link #base} and gives the arguments for {@code java}. */
  abstract List<String> prepare() throws IOException;

  Map<String, String> environment() {
    return Map.of();
  }

  abstract boolean isReady(String log);

  abstract DropFolder folder();

  /** Adds what an application needs on this server alone. */
  void fit(WebArchive war) throws IOException {}

  /** The folder that {@code src/servers/NAME/pom.xml} has filled. */
  Path downloads() {
    return DOWNLOADS.resolve(options.name());
  }

  /** The server's home, if it comes as a zip. */
  final Path unpacked() throws IOException {
    return newestIn(downloads().resolve("unpacked"));
  }

  /** The server, if it comes as one jar. */
  final Path jar() throws IOException {
    return newestIn(downloads().resolve("lib"));
  }

  private static Path newestIn(Path folder) throws IOException {
    try (Stream<Path> versions = Files.list(folder)) {
      return versions.max(Path::compareTo).orElseThrow();
    }
  }

  /** Refuses a file that lacks one of the patterns, rather than start a server that is open. */
  static String changed(String file, Map<String, String> changes) throws IOException {
    for (Map.Entry<String, String> change : changes.entrySet()) {
      Matcher matcher = Pattern.compile(change.getKey()).matcher(file);
      if (!matcher.find()) {
        throw new IOException("The server's configuration has no " + change.getKey());
      }
      file = matcher.replaceAll(change.getValue());
    }
    return file;
  }

  /** Copies a file of src/servers, with the port and the level of Catchment's logger filled in. */
  final Path configure(String template, Path target) throws IOException {
    String text =
        Files.readString(Path.of("src/servers", template))
            .replace("${log.level}", options.logLevel().equals("DEBUG") ? "FINE" : "INFO")
            .replace("${port}", String.valueOf(options.port()));
    Files.createDirectories(target.getParent());
    return Files.writeString(target, text);
  }

  static String entryOf(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private void launch() throws IOException {
    Ports.requireFree(options.port());
    Folders.delete(base);
    Files.createDirectories(folder().path());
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
    builder.environment().putAll(environment());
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
    return logSince(0);
  }

  /** The log from this byte on. */
  public String logSince(long start) {
    try (InputStream in = Files.newInputStream(logFile())) {
      in.skipNBytes(start);
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Deploys the archive, and tells whether the server took it. */
  public boolean deploy(Archive<?> archive) throws IOException {
    String name = archive.getName();
    if (archive instanceof WebArchive war) {
      fit(Wars.withoutWhatNeedsMore(war, Platform.named(name())));
    }
    folder().clear(name);
    Path staged = base.resolve(name);
    archive.as(ZipExporter.class).exportTo(staged.toFile(), true);
    long start = Files.size(logFile());
    Files.move(staged, folder().path().resolve(name), StandardCopyOption.ATOMIC_MOVE);
    await("deploy " + name, () -> folder().took(name, logSince(start)).isPresent());
    if (folder().took(name, logSince(start)).orElseThrow()) {
      running.add(name);
    }
    return running.contains(name);
  }

  /** Removes them together, because some servers look at their folder only once a second. */
  public void undeploy(Archive<?>... archives) throws IOException {
    long start = Files.size(logFile());
    for (Archive<?> archive : archives) {
      Files.deleteIfExists(folder().path().resolve(archive.getName()));
    }
    for (Archive<?> archive : archives) {
      String name = archive.getName();
      if (running.remove(name)) {
        await("undeploy " + name, () -> folder().removed(name, logSince(start)));
      }
    }
  }

  final void await(String what, BooleanSupplier done) throws IOException {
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
