package dev.catchment.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.catchment.servers.Folders;
import dev.catchment.servers.Ports;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A private instance of the installed MariaDB, in a temporary folder and on loopback. */
public final class MariaDb implements AutoCloseable {
  private static final String READY = "ready for connections";

  private final int port = Ports.reserve();
  private final Path folder = Files.createTempDirectory("catchment-mariadb");
  private final Process process;

  public MariaDb() throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Program.MARIADB.path().toString(),
                "--no-defaults",
                "--datadir=" + folder,
                "--socket=socket",
                "--bind-address=127.0.0.1",
                "--port=" + port,
                "--console",
                // Without accounts it needs no system tables, so an empty folder will do.
                "--skip-grant-tables",
                // With TLS, MariaDB 11.4 takes a random time to generate a key at every start.
                "--skip-ssl",
                "--character-set-server=utf8mb4",
                "--innodb-log-file-size=8M"));
    if (Program.runsAsRoot()) {
      command.add("--user=root");
    }
    File log = folder.resolve("console.log").toFile();
    process = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log).start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    assertThat(
            Eventually.get(
                "MariaDB to start",
                () -> contentOf(log, ISO_8859_1),
                text -> text.contains(READY) || !process.isAlive()))
        .contains(READY);
  }

  /** {@code driver} is mariadb or mysql. Each has a database of its own. */
  public String url(String driver) {
    return "jdbc:%1$s://127.0.0.1:%2$s/shop_%1$s?user=root&createDatabaseIfNotExist=true"
        .formatted(driver, port);
  }

  @Override
  public synchronized void close() {
    process.destroyForcibly().onExit().join();
    try {
      Folders.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
