package dev.catchment.bench;

import dev.catchment.servers.Server;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the server allocates for a request that is made to be costly, and for ten times its size.
 */
final class CostlyFailures {
  /** Without a body it is a 404, and the text is its {@code Accept-Language}. */
  private record Case(String name, String path, int size, IntFunction<String> text) {
    /** A 404 allocates so little that it takes many to outweigh what an idle server allocates. */
    int requests() {
      return path.equals("404") ? 500 : 5;
    }
  }

  private final Server server;
  private final Random random = new Random(1);
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  CostlyFailures(Server server) {
    this.server = server;
  }

  private List<Case> cases() {
    IntFunction<String> lines = count -> list(count, i -> "{'id':" + i + ",'sku':''}");
    return List.of(
        new Case("64 made-up languages", "404", 64, count -> join(count, i -> madeUpTag(random))),
        new Case(
            "1,000 invalid copies",
            "bulk/copies",
            1000,
            count -> "{'lines':" + lines.apply(count) + "}"),
        new Case(
            "1,000 violations in a linked list",
            "bulk",
            1000,
            count -> "{'queue':" + lines.apply(count) + "}"),
        new Case(
            "1,000 violations under a key of 10,000 é",
            "bulk",
            10_000,
            length ->
                "{'named':{'" + "é".repeat(length) + "':{'lines':" + lines.apply(1000) + "}}}"),
        new Case(
            "100 violations under a key of 400 é",
            "bulk",
            400,
            length ->
                "{'named':{'" + "é".repeat(length) + "':{'lines':" + lines.apply(100) + "}}}"),
        new Case(
            "A bad value 30 objects deep",
            "bulk",
            30,
            depth -> "{'next':".repeat(depth) + "{'last':'x'}" + "}".repeat(depth)),
        new Case(
            "60 kB of exponents under a name of 40 kB",
            "bulk",
            10_000,
            count ->
                "{'"
                    + "name".repeat(count)
                    + "':"
                    + list(3 * count / 2, i -> "1e1")
                    + ",'lines':"
                    + lines.apply(1)
                    + "}"),
        badValueAfter("integers", "counts", "1"),
        badValueAfter("fractions", "weights", "0.5"),
        badValueAfter("dates", "days", "'2026-01-02'"),
        badValueAfter("UUIDs", "ids", "'" + new UUID(1, 1) + "'"));
  }

  /** Only the first MiB of a body is searched, so the larger size has to fit into that. */
  private static Case badValueAfter(String name, String member, String value) {
    return new Case(
        "A bad value after 100 kB of " + name,
        "bulk",
        100_000 / (value.length() + 1),
        count -> "{'" + member + "':" + list(count, i -> value) + ",'last':'x'}");
  }

  static String madeUpTag(Random random) {
    StringBuilder tag = new StringBuilder("q");
    random.ints(8, 'a', 'z' + 1).forEach(tag::appendCodePoint);
    return tag.insert(3, '-').insert(8, '-').toString();
  }

  private static String list(int count, IntFunction<String> element) {
    return "[" + join(count, element) + "]";
  }

  private static String join(int count, IntFunction<String> element) {
    return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining(","));
  }

  void measure() throws IOException, InterruptedException {
    System.out.printf(
        "%n%s, costly failures: MB and ms without the jar, with it, and the ratio of MB%n",
        server.name());
    for (Case costly : cases()) {
      for (int times : List.of(1, 10)) {
        double[] without = cost("bulk-stock", costly, times);
        double[] with = cost("bulk", costly, times);
        System.out.printf(
            Locale.ROOT,
            "%-42s x%-2d %8.2f %6.0f %8.2f %6.0f %5.1f%n",
            costly.name(),
            times,
            without[0],
            without[1],
            with[0],
            with[1],
            with[0] / without[0]);
      }
    }
  }

  /** The megabytes and the milliseconds of one request. */
  private double[] cost(String war, Case costly, int times)
      throws IOException, InterruptedException {
    Meter meter = new Meter(server);
    send(war, costly, times);
    long before = meter.allocated();
    double millis = send(war, costly, times);
    long bytes = meter.allocated() - before;
    meter.emptyLog();
    return new double[] {bytes / 1e6 / costly.requests(), millis / costly.requests()};
  }

  private double send(String war, Case costly, int times) throws IOException, InterruptedException {
    long nanos = 0;
    for (int i = 0; i < costly.requests(); i++) {
      String text = costly.text().apply(times * costly.size()).replace('\'', '"');
      HttpRequest.Builder request =
          HttpRequest.newBuilder(server.uri().resolve(Deployments.path(war, costly.path())))
              .header("Accept", "application/json");
      if (costly.path().equals("404")) {
        request.header("Accept-Language", text);
      } else {
        request
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(text));
      }
      long start = System.nanoTime();
      int status =
          client.send(request.build(), HttpResponse.BodyHandlers.discarding()).statusCode();
      nanos += System.nanoTime() - start;
      if (status < 400 || (status >= 500 && war.equals("bulk"))) {
        throw new IOException(costly.name() + " was answered with " + status + " by " + war);
      }
    }
    return nanos / 1e6;
  }
}
