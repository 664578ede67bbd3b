package dev.catchment.bench;

import dev.catchment.servers.Server;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Runs every case for a moment in each round, in a shuffled order, and compares within rounds. */
final class Throughput {
  private static final Duration SLICE = Duration.ofMillis(200);
  private static final int AT_ONCE = 8;
  private static final Duration WARM_UP = Duration.ofMinutes(2);

  /** One request to one WAR. */
  private record Case(String war, String path, int status, String body) {
    @Override
    public String toString() {
      return war + " " + (body.isEmpty() ? "" : "POST ") + path;
    }
  }

  /** A case, and the one that it is a share of. */
  private record Comparison(Case measured, Case baseline) {}

  private final Server server;
  private final List<Comparison> comparisons = new ArrayList<>();
  private final Map<Case, List<Load.Result>> results = new LinkedHashMap<>();
  private final Map<Case, Long> logBytes = new HashMap<>();

  Throughput(Server server) {
    this.server = server;
    compare("ok", 200, "", "stock", "stock-again", "catchment", "pages");
    compare("ok", 200, "{\"id\":1,\"name\":\"Rain barrel\"}", "stock", "catchment");
    compare("404", 404, "", "floor", "usual", "peer", "catchment");
    comparisons.add(
        new Comparison(new Case("catchment", "abort", 404, ""), new Case("floor", "404", 404, "")));
    compare("500", 500, "", "floor", "floor-line", "floor-line-site", "usual", "peer", "catchment");
    comparisons.forEach(comparison -> results.put(comparison.measured(), new ArrayList<>()));
  }

  private void compare(String path, int status, String body, String... wars) {
    for (String war : wars) {
      comparisons.add(
          new Comparison(new Case(war, path, status, body), new Case(wars[0], path, status, body)));
    }
  }

  void measure(int rounds) throws IOException {
    Random random = new Random(1);
    for (Instant end = Instant.now().plus(WARM_UP); Instant.now().isBefore(end); ) {
      round(random, 1); // which leaves a core to the JIT compiler
    }
    for (int i = 0; i < 3; i++) {
      round(random, AT_ONCE);
    }
    results.values().forEach(List::clear);
    logBytes.clear();
    for (int i = 0; i < rounds; i++) {
      round(random, AT_ONCE);
    }
    System.out.printf(
        "%n%s, %d rounds: requests a second, share of the first in its group, log bytes a request%n",
        server.name(), rounds);
    comparisons.forEach(this::print);
  }

  private void round(Random random, int atOnce) throws IOException {
    List<Case> order = new ArrayList<>(results.keySet());
    Collections.shuffle(order, random);
    for (Case next : order) {
      byte[] request = Load.request("/" + next.war() + "/api/" + next.path(), next.body());
      Load load =
          new Load(server.uri().getPort(), number -> request, status -> status == next.status());
      results.get(next).add(load.run(atOnce, SLICE, Long.MAX_VALUE));
      logBytes.merge(next, emptyLog(server), Long::sum);
    }
  }

  /** Returns the size that the log had. Left to grow, it would fill a disk. */
  static long emptyLog(Server server) throws IOException {
    try (FileChannel log = FileChannel.open(server.logFile(), StandardOpenOption.WRITE)) {
      long size = log.size();
      log.truncate(0);
      return size;
    }
  }

  private void print(Comparison comparison) {
    List<Load.Result> measured = results.get(comparison.measured());
    List<Load.Result> baseline = results.get(comparison.baseline());
    double[] rates = measured.stream().mapToDouble(Load.Result::rate).sorted().toArray();
    double[] shares =
        IntStream.range(0, rates.length)
            .mapToDouble(i -> measured.get(i).rate() / baseline.get(i).rate())
            .sorted()
            .toArray();
    int last = shares.length - 1;
    int doubt = (int) Math.ceil(0.98 * Math.sqrt(shares.length)); // in ranks, for a median at 95%
    System.out.printf(
        Locale.ROOT,
        "%-22s %6.0f   %.2f (95%%: %.2f to %.2f; quartiles: %.2f to %.2f) %6d%n",
        comparison.measured(),
        rates[last / 2],
        shares[last / 2],
        shares[Math.max(0, last / 2 - doubt)],
        shares[Math.min(last, last / 2 + doubt)],
        shares[last / 4],
        shares[last - last / 4],
        logBytes.get(comparison.measured())
            / measured.stream().mapToLong(Load.Result::replies).sum());
  }
}
