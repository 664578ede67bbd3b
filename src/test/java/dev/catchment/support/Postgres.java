package dev.catchment.support;

import dev.catchment.servers.Server;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real PostgreSQL on loopback that can be stopped and started again with its data. */
public final class Postgres implements AutoCloseable {
  private final int port = Server.freePort();
  private final Path data =
      Files.createTempDirectory(Path.of("target").toAbsolutePath(), "postgres");
  private EmbeddedPostgres running;

  public Postgres() throws IOException {
    start();
  }

  public void start() throws IOException {
    running =
        EmbeddedPostgres.builder()
            .setPort(port)
            .setDataDirectory(data)
            .setCleanDataDirectory(false)
            .setServerConfig("listen_addresses", "127.0.0.1")
            .setServerConfig("deadlock_timeout", "100ms")
            .start();
  }

  public int port() {
    return port;
  }

  public String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres";
  }

  @Override
  public void close() throws IOException {
    running.close();
  }
}
