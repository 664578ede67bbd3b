package dev.catchment.bench;

import dev.catchment.bench.app.Work;
import dev.catchment.servers.Server;
import java.io.IOException;
import java.time.Duration;

/** Small requests, as fast as the server takes them. */
final class Throughput {
  private static final Duration SLICE = Duration.ofMillis(200);
  private static final String ITEM = "{\"id\":1,\"name\":\"Rain barrel\"}";

  private final Server server;
  private final Meter meter;
  private final Rounds rounds = new Rounds("Requests a second", "Bytes allocated", "Log bytes");
  private int atOnce;

  Throughput(Server server) {
    this.server = server;
    this.meter = new Meter(server);
    rounds.compare(
        "GET",
        war -> trial(war, "ok", "", 200),
        "stock",
        "stock-again",
        "hooks",
        "catchment",
        "pages");
    rounds.compare("POST", war -> trial(war, "ok", ITEM, 200), "stock", "hooks", "catchment");
    rounds.compare(
        "POST 13 digits",
        war -> trial(war, "ok", ITEM.replace("1", Work.LONG_ID), 200),
        "stock",
        "catchment");
    rounds.compare(
        "404",
        war -> trial(war, "404", "", 404),
        "floor",
        "hooks-reply",
        "usual",
        "peer",
        "catchment");
    rounds.add("Abort(404), catchment", trial("catchment", "abort", "", 404), "404, floor");
    rounds.compare(
        "500", war -> trial(war, "500", "", 500), "floor-line", "usual", "peer", "catchment");

    rounds.compare("400", war -> trial(war, "400", "{}", 400), "usual", "catchment");
    rounds.compare("409", war -> trial(war, "409", "", 409), "usual", "catchment");
  }

  void measure(int count) throws IOException {
    atOnce = 1; // which leaves a core to the JIT compiler
    rounds.warmUp(Duration.ofMinutes(3));
    atOnce = Load.AT_ONCE;
    rounds.warmUp(Duration.ofSeconds(30));
    rounds.measure(server.name() + ", small requests", count);
  }

  private Rounds.Trial trial(String war, String path, String body, int expected) {
    byte[] request = Load.request(Deployments.path(war, path), body);
    Load load = new Load(server.uri().getPort(), number -> request, status -> status == expected);
    return () -> {
      long before = meter.allocated();
      Load.Result result = load.run(atOnce, SLICE, Long.MAX_VALUE);
      double replies = result.replies();
      return new double[] {
        result.rate(), (meter.allocated() - before) / replies, meter.emptyLog() / replies
      };
    };
  }
}
