package dev.catchment.bench;

import dev.catchment.servers.Server;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;

/**
 * The live heap after ten thousand failures and after a million, each with its own text, path and
 * headers.
 */
final class Heap {
  private static final int BATCH = 10_000;
  private static final int BATCHES = 100;

  private Heap() {}

  static void measure(Server server) throws IOException, InterruptedException {
    fail(server, 0);
    double first = megabytes(server);
    for (int batch = 1; batch < BATCHES; batch++) {
      fail(server, batch);
    }
    System.out.printf(
        Locale.ROOT,
        "%n%s, live heap: %.1f MB after %,d failures, %.1f MB after %,d%n",
        server.name(),
        first,
        BATCH,
        megabytes(server),
        BATCH * BATCHES);
  }

  private static void fail(Server server, long batch) throws IOException {
    Load load =
        new Load(
            server.uri().getPort(),
            number -> request(batch * BATCH + number),
            status -> status == 404 || status == 500);
    if (load.run(Load.AT_ONCE, Duration.ofMinutes(1), BATCH).replies() != BATCH) {
      throw new IOException("The server took over a minute for " + BATCH + " failures");
    }
    new Meter(server).emptyLog();
  }

  private static byte[] request(long number) {
    Random random = new Random(number);
    String headers =
        String.join(
            "\r\n",
            "Accept: application/json, text/x-" + number + ";q=0.1",
            "Accept-Language: "
                + CostlyFailures.madeUpTag(random)
                + ", de-"
                + CostlyFailures.madeUpTag(random).substring(4),
            "User-Agent: agent/" + number,
            "Cookie: visit=" + number,
            "traceparent: 00-%032x-%016x-01".formatted(number + 1, number + 1),
            "");
    return Load.request(Deployments.path("catchment", "unique/" + number), headers, "");
  }

  /** Payara closes the connection after each 500, and keeps it in memory for another 30 seconds. */
  private static double megabytes(Server server) throws InterruptedException {
    Thread.sleep(Duration.ofSeconds(40).toMillis());
    String table = server.liveObjects().strip();
    return Long.parseLong(table.substring(table.lastIndexOf(' ') + 1)) / 1e6;
  }
}
