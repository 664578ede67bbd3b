package dev.catchment.bench;

import dev.catchment.servers.Server;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;

/** The live heap during a million failures, each with its own text, path and headers. */
final class Heap {
  private static final int BATCH = 10_000;
  private static final int BATCHES = 100;

  private Heap() {}

  static void measure(Server server) throws IOException, InterruptedException {
    System.out.printf("%n%s, live heap%n", server.name());
    for (long batch = 1; batch <= BATCHES; batch++) {
      fail(server, batch * BATCH, BATCH);
      if (batch == 1 || batch == 10 || batch == BATCHES) {
        System.out.printf(
            Locale.ROOT, "%.1f MB after %,d failures%n", megabytes(server), batch * BATCH);
      }
    }
  }

  private static void fail(Server server, long first, int count) throws IOException {
    Load load =
        new Load(
            server.uri().getPort(),
            number -> request(first + number),
            status -> status == 404 || status == 500);
    if (load.run(Load.AT_ONCE, Duration.ofMinutes(1), count).replies() != count) {
      throw new IOException("The server took over a minute for " + count + " failures");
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

  private static double megabytes(Server server) throws IOException, InterruptedException {
    // Payara closes the connection after each 500, and keeps it in memory for another 30 seconds.
    Thread.sleep(Duration.ofSeconds(40).toMillis());
    // The JDK's caches of locales hold one another's entries, and are cleaned only when used.
    for (int collection = 0; collection < 5; collection++) {
      server.liveObjects();
      fail(server, 0, Load.AT_ONCE);
    }
    String table = server.liveObjects().strip();
    return Long.parseLong(table.substring(table.lastIndexOf(' ') + 1)) / 1e6;
  }
}
