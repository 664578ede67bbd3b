package dev.catchment.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.catchment.bench.app.Work;
import dev.catchment.servers.Server;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Large JSON bodies that succeed, in each direction and one at a time. */
final class LargeBodies {
  private static final String ITEM = "{\"id\":100000,\"name\":\"" + Work.NAME + "\"}";

  private final Server server;
  private final Meter meter;
  private final Rounds rounds = new Rounds("Megabytes a second", "Bytes allocated");

  LargeBodies(Server server) {
    this.server = server;
    this.meter = new Meter(server);
    for (int megabytes : List.of(1, 10)) {
      int items = count(ITEM, megabytes);
      byte[] json = list(ITEM, megabytes);
      rounds.compare(
          megabytes + " MB in", war -> trial(war, "items", json, megabytes), "stock", "catchment");
      rounds.compare(
          megabytes + " MB out",
          war -> trial(war, "items/" + items, new byte[0], megabytes),
          "stock",
          "catchment");
    }
    byte[] longIds = list(ITEM.replace("100000", Work.LONG_ID), 1);
    rounds.compare("1 MB 13 digits", war -> trial(war, "items", longIds, 1), "stock", "catchment");
    byte[] lines = list(ITEM.replace("100000", Work.LONG_ID + ",\"quantity\":1"), 1);
    rounds.compare("Also an int", war -> trial(war, "lines", lines, 1), "stock", "catchment");
  }

  private static int count(String item, int megabytes) {
    return megabytes * 1_000_000 / (item.length() + 1);
  }

  private static byte[] list(String item, int megabytes) {
    return ("[" + String.join(",", Collections.nCopies(count(item, megabytes), item)) + "]")
        .getBytes(UTF_8);
  }

  void measure(int count) throws IOException {
    rounds.warmUp(Duration.ofSeconds(20));
    rounds.measure(server.name() + ", large bodies", count);
  }

  private Rounds.Trial trial(String war, String path, byte[] body, int megabytes) {
    URI uri = server.uri().resolve(Deployments.path(war, path));
    return () -> {
      long before = meter.allocated();
      long start = System.nanoTime();
      long moved = body.length + exchange(uri, body);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (Math.round(moved / 1e6) != megabytes) {
        throw new IOException(uri + " moved " + moved + " bytes");
      }
      return new double[] {moved / 1e6 / seconds, (double) (meter.allocated() - before)};
    };
  }

  /** Gives the length of the reply, and throws at an error. */
  private static long exchange(URI uri, byte[] body) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
    connection.setRequestProperty("Accept", "application/json");
    if (body.length > 0) {
      connection.setRequestProperty("Content-Type", "application/json");
      connection.setDoOutput(true);
      connection.setFixedLengthStreamingMode(body.length);
      try (OutputStream out = connection.getOutputStream()) {
        out.write(body);
      }
    }
    try (InputStream in = connection.getInputStream()) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
