package dev.catchment.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.servers.Server;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;

/** What the server has used. */
record Meter(Server server) {

  /** The bytes that its threads have allocated so far. */
  long allocated() throws IOException {
    return usage("bytes");
  }

  /** The processor time that its threads have used so far. */
  long processorNanos() throws IOException {
    return usage("nanos");
  }

  private long usage(String what) throws IOException {
    try (InputStream in =
        server.uri().resolve(Deployments.path("stock", "usage/" + what)).toURL().openStream()) {
      return Long.parseLong(new String(in.readAllBytes(), UTF_8));
    }
  }

  /** Returns the size that the log had. Left to grow, it would fill a disk. */
  long emptyLog() throws IOException {
    try (FileChannel log = FileChannel.open(server.logFile(), StandardOpenOption.WRITE)) {
      long size = log.size();
      log.truncate(0);
      return size;
    }
  }
}
