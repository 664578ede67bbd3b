package dev.catchment.bench;

import dev.catchment.servers.Server;
import java.io.IOException;
import java.time.Duration;

/** How long a success takes while seven in eight requests end in a 500. */
final class Storm {
  private static final Duration SLICE = Duration.ofMillis(500);

  private final Server server;
  private final Rounds rounds = new Rounds("99th percentile, microseconds", "Median, microseconds");

  Storm(Server server) {
    this.server = server;
    rounds.compare("Storm", war -> trial(war, "500"), "floor-line", "usual", "catchment");
    rounds.add("No storm, catchment", trial("catchment", "ok"), "Storm, floor-line");
  }

  void measure(int count) throws IOException {
    rounds.warmUp(Duration.ofSeconds(10));
    rounds.measure(server.name() + ", successes in a storm", count);
  }

  private Rounds.Trial trial(String war, String others) {
    byte[] success = Load.request(Deployments.path(war, "ok"), "");
    byte[] other = Load.request(Deployments.path(war, others), "");
    Load load =
        new Load(
            server.uri().getPort(),
            number -> number % 8 == 0 ? success : other,
            status -> status == 200 || status == 500);
    return () -> {
      long[] nanos =
          load.run(Load.AT_ONCE, SLICE, Long.MAX_VALUE).successNanos().sorted().toArray();
      new Meter(server).emptyLog();
      return new double[] {nanos[nanos.length * 99 / 100] / 1e3, nanos[nanos.length / 2] / 1e3};
    };
  }
}
