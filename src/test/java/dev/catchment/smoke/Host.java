package dev.catchment.smoke;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.catchment.servers.Folders;
import dev.catchment.servers.Ports;
import dev.catchment.support.Call;
import dev.catchment.support.Eventually;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shop of {@code src/hosts}, with or without the jar, in a JVM of its own on loopback. */
final class Host implements AutoCloseable {
  private static final Path BUILT = Path.of("target", "hosts").toAbsolutePath();
  private static final Pattern CATCHMENT_API = Pattern.compile("dev/catchment/[A-Z]");

  final boolean hasJar;
  final int port = Ports.reserve();
  private final Path base;
  private Process process;

  Host(String name, boolean hasJar) throws IOException {
    this.hasJar = hasJar;
    base = Path.of("target", "run", name + "-" + port).toAbsolutePath();
    Folders.delete(base);
    Files.createDirectories(base);
  }

  static Path built(String path) {
    return BUILT.resolve(path);
  }

  /** The arguments that run the main class of a module from its class path. */
  List<String> mainOf(String module, String main) throws IOException {
    copy(built(module + "/classes"), "classes");
    return List.of("-cp", classPath(base.resolve("classes"), libraries(module, hasJar)), main);
  }

  /**
   * The arguments that run a module's executable jar. That has Catchment in it, so the host without
   * the jar runs from its class path.
   */
  List<String> executableJarOf(String module, String main) throws IOException {
    return hasJar ? List.of("-jar", built(module + "/shop.jar").toString()) : mainOf(module, main);
  }

  /** The arguments that run a container, whose WAR has the libraries of another module. */
  List<String> warIn(String container, String main, String libraries) throws IOException {
    copy(Path.of("src/hosts/war"), "war");
    copy(built(libraries + "/classes"), "war/WEB-INF/classes");
    Path lib = Files.createDirectories(base.resolve("war/WEB-INF/lib"));
    for (Path jar : libraries(libraries, hasJar)) {
      Files.copy(jar, lib.resolve(jar.getFileName()));
    }
    return List.of(
        "-cp", classPath(built(container + "/classes"), libraries(container, false)), main);
  }

  private static String classPath(Path classes, List<Path> jars) {
    return Stream.concat(Stream.of(classes), jars.stream())
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static List<Path> libraries(String module, boolean hasJar) throws IOException {
    try (Stream<Path> jars = Files.list(built(module + "/lib"))) {
      return jars.filter(jar -> hasJar || !jar.getFileName().toString().startsWith("catchment-"))
          .sorted()
          .toList();
    }
  }

  /** Without the jar, the classes that name its API are left out. */
  private void copy(Path from, String to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (hasJar || !CATCHMENT_API.matcher(Files.readString(file, ISO_8859_1)).find()) {
          Path target = base.resolve(to).resolve(from.relativize(file));
          Files.createDirectories(target.getParent());
          Files.copy(file, target);
        }
      }
    }
  }

  /** Starts {@code java}, and does not wait for it. */
  Host start(String javaHome, List<String> arguments, String... more) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(javaHome, "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx256m"));
    command.addAll(List.of("-Djava.net.preferIPv4Stack=true", "-Duser.language=en"));
    command.addAll(List.of("-Djava.io.tmpdir=" + base, "-Dport=" + port));
    command.addAll(arguments);
    command.addAll(List.of(more));
    process =
        new ProcessBuilder(command)
            .directory(base.toFile())
            .redirectErrorStream(true)
            .redirectOutput(base.resolve("console.log").toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    return this;
  }

  Host start(List<String> arguments, String... more) throws IOException {
    return start(System.getProperty("java.home"), arguments, more);
  }

  /** Waits until the shop answers. */
  Host ready() {
    Instant deadline = Instant.now().plus(Duration.ofSeconds(60));
    while (!answers()) {
      assertThat(process.isAlive() && Instant.now().isBefore(deadline)).as(this::log).isTrue();
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    return this;
  }

  private boolean answers() {
    try {
      return call("/api/orders").get().status() == 200;
    } catch (UncheckedIOException notYet) {
      return false;
    }
  }

  Call call(String path) {
    return new Call(URI.create("http://127.0.0.1:" + port), path);
  }

  String log() {
    return contentOf(base.resolve("console.log").toFile(), UTF_8);
  }

  /** The lines of the log that have this text, once there is one. */
  List<String> linesWith(String text) {
    return Eventually.get(text, this::log, log -> log.contains(text))
        .lines()
        .filter(line -> line.contains(text))
        .toList();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
