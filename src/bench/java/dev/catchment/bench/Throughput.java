package dev.catchment.bench;

import dev.catchment.bench.app.Work;
import dev.catchment.servers.Server;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Small requests, as fast as the server takes them. */
final class Throughput {
  private static final Duration SLICE = Duration.ofMillis(200);
  private static final String ITEM = "{\"id\":1,\"name\":\"Rain barrel\"}";

  /** A request, its baselines, the closest one first, and the other variants that it is sent to. */
  private record Case(
      String name,
      String path,
      String body,
      int status,
      List<String> baselines,
      List<String> others) {}

  private static final List<Case> CASES =
      List.of(
          new Case(
              "GET", "ok", "", 200, List.of("stock", "hooks"), List.of("stock-again", "pages")),
          new Case("POST", "ok", ITEM, 200, List.of("stock", "hooks"), List.of()),
          new Case(
              "POST 13 digits",
              "ok",
              ITEM.replace("1", Work.LONG_ID),
              200,
              List.of("stock"),
              List.of()),
          new Case(
              "404",
              "404",
              "",
              404,
              List.of("same-reply", "floor", "hooks-reply", "usual"),
              List.of("peer")),
          new Case(
              "500", "500", "", 500, List.of("same-reply", "floor-line", "usual"), List.of("peer")),
          new Case("404 with a message", "404m", "", 404, List.of("usual"), List.of()),
          new Case("500 with a value", "500m", "", 500, List.of("usual"), List.of()),
          new Case("400", "400", "{}", 400, List.of("usual"), List.of()),
          new Case("409", "409", "", 409, List.of("usual-line", "usual"), List.of()),
          new Case(
              "409 with a pointer", "409", ITEM, 409, List.of("usual-line", "usual"), List.of()));

  private final Server server;
  private final Meter meter;
  private final Rounds rounds =
      new Rounds("Requests a second", "Processor microseconds", "Bytes allocated", "Log bytes");
  private int atOnce;

  Throughput(Server server) {
    this.server = server;
    this.meter = new Meter(server);
  }

  /** Compares every variant. */
  void measure(int count) throws IOException {
    for (Case each : CASES) {
      compare(each, each.baselines(), each.others());
    }
    rounds.add("Abort(404), catchment", trial("catchment", "abort", "", 404), "404, same-reply");
    run(Duration.ofMinutes(3), count);
  }

  /** Compares Catchment with its closest baselines alone, in under five minutes. */
  void measureQuickly() throws IOException {
    for (Case each : CASES) {
      compare(each, each.baselines().subList(0, 1), List.of());
    }
    run(Duration.ofMinutes(2), 20);
  }

  private void compare(Case each, List<String> baselines, List<String> others) {
    String[] wars =
        Stream.of(baselines, others, List.of("catchment"))
            .flatMap(List::stream)
            .toArray(String[]::new);
    rounds.compare(each.name(), war -> trial(war, each.path(), each.body(), each.status()), wars);
    for (String baseline : baselines.subList(1, baselines.size())) {
      rounds.relate(each.name() + ", catchment", each.name() + ", " + baseline);
    }
  }

  private void run(Duration warmUp, int count) throws IOException {
    atOnce = 1; // which leaves a core to the JIT compiler
    rounds.warmUp(warmUp);
    atOnce = Load.AT_ONCE;
    rounds.warmUp(Duration.ofSeconds(30));
    rounds.measure(server.name() + ", small requests", count);
  }

  private Rounds.Trial trial(String war, String path, String body, int expected) {
    byte[] request = Load.request(Deployments.path(war, path), body);
    Load load = new Load(server.uri().getPort(), number -> request, status -> status == expected);
    return () -> {
      long bytes = meter.allocated();
      long nanos = meter.processorNanos();
      Load.Result result = load.run(atOnce, SLICE, Long.MAX_VALUE);
      double replies = result.replies();
      return new double[] {
        result.rate(),
        (meter.processorNanos() - nanos) / 1e3 / replies,
        (meter.allocated() - bytes) / replies,
        meter.emptyLog() / replies
      };
    };
  }
}
