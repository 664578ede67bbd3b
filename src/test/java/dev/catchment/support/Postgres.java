package dev.catchment.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.catchment.servers.Folders;
import dev.catchment.servers.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * A private instance of the installed PostgreSQL, in a temporary folder and on loopback. It can be
 * stopped and started again with its data.
 */
public final class Postgres implements AutoCloseable {
  private static final String UNPRIVILEGED = "nobody";

  private final int port = Ports.reserve();
  private final Path folder = Files.createTempDirectory("catchment-postgres");
  private final Path data = folder.resolve("data");

  public Postgres() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    if (Program.runsAsRoot()) {
      Files.setOwner(
          folder,
          folder
              .getFileSystem()
              .getUserPrincipalLookupService()
              .lookupPrincipalByName(UNPRIVILEGED));
    }
    control("initdb", "-o", "-U postgres -A trust -E UTF8 --locale=C --no-sync");
    Files.write(
        data.resolve("postgresql.conf"),
        List.of(
            "port = " + port,
            "listen_addresses = '127.0.0.1'",
            "unix_socket_directories = ''",
            "fsync = off",
            "deadlock_timeout = 100ms"),
        StandardOpenOption.APPEND);
    start();
  }

  public void start() throws IOException {
    control("start");
  }

  public void stop() throws IOException {
    control("stop", "-m", "fast");
  }

  /** Runs {@code pg_ctl}, which returns when the work is done or a minute has passed. */
  private void control(String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (Program.runsAsRoot()) {
      command.addAll(List.of("runuser", "-u", UNPRIVILEGED, "--"));
    }
    command.addAll(List.of(Program.POSTGRESQL.path().toString(), "-D", data.toString()));
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile(folder, arguments[0], ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("LC_ALL", "C");
    if (builder.start().onExit().join().exitValue() != 0) {
      throw new IOException(command + " failed:\n" + Files.readString(log, ISO_8859_1));
    }
  }

  public int port() {
    return port;
  }

  public String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres";
  }

  @Override
  public synchronized void close() {
    try {
      if (Files.exists(data.resolve("postmaster.pid"))) {
        stop();
      }
      Folders.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
