package dev.catchment.bench;

import static java.util.Locale.ROOT;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs every trial once in each round, in a shuffled order, and compares within rounds. So whatever
 * else the machine does hits all trials alike.
 */
final class Rounds {
  /** Gives one value for each of the figures. */
  interface Trial {
    double[] run() throws IOException;
  }

  private record Row(String name, String baseline) {}

  private final List<String> figures;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Trial> trials = new LinkedHashMap<>();
  private final Map<String, List<double[]>> results = new HashMap<>();
  private final Random random = new Random(1);

  Rounds(String... figures) {
    this.figures = List.of(figures);
  }

  /** Adds a trial for each WAR. The first is the baseline of the others. */
  void compare(String what, Function<String, Trial> trial, String... wars) {
    for (String war : wars) {
      add(what + ", " + war, trial.apply(war), what + ", " + wars[0]);
    }
  }

  void add(String name, Trial trial, String baseline) {
    trials.putIfAbsent(name, trial);
    rows.add(new Row(name, baseline));
  }

  void warmUp(Duration time) throws IOException {
    for (Instant end = Instant.now().plus(time); Instant.now().isBefore(end); ) {
      round();
    }
  }

  /** Prints the median of each figure, and that of its share of the baseline's. */
  void measure(String title, int rounds) throws IOException {
    results.clear();
    for (int i = 0; i < rounds; i++) {
      round();
    }
    System.out.printf(
        "%n%s, %d rounds. Median, share (95%% interval; quartiles)%n%-26s", title, rounds, "");
    figures.forEach(figure -> System.out.printf(" | %-46s", figure));
    for (Row row : rows) {
      System.out.printf("%n%-26s", row.name());
      for (int figure = 0; figure < figures.size(); figure++) {
        System.out.printf(" | %-46s", cell(row, figure));
      }
    }
    System.out.println();
  }

  private void round() throws IOException {
    List<String> order = new ArrayList<>(trials.keySet());
    Collections.shuffle(order, random);
    for (String name : order) {
      results.computeIfAbsent(name, first -> new ArrayList<>()).add(trials.get(name).run());
    }
  }

  private String cell(Row row, int figure) {
    double[] own = values(row.name(), figure);
    double[] baseline = values(row.baseline(), figure);
    double[] shares =
        IntStream.range(0, own.length).mapToDouble(i -> own[i] / baseline[i]).sorted().toArray();
    Arrays.sort(own);
    int last = own.length - 1;
    int doubt = (int) Math.ceil(0.98 * Math.sqrt(own.length)); // in ranks, for a median at 95%
    String median = String.format(ROOT, "%,13.1f", own[last / 2]);
    return row.name().equals(row.baseline()) || !Double.isFinite(shares[last / 2])
        ? median
        : String.format(
            ROOT,
            "%s  %.3f (%.2f-%.2f; %.2f-%.2f)",
            median,
            shares[last / 2],
            shares[Math.max(0, last / 2 - doubt)],
            shares[Math.min(last, last / 2 + doubt)],
            shares[last / 4],
            shares[last - last / 4]);
  }

  private double[] values(String name, int figure) {
    return results.get(name).stream().mapToDouble(values -> values[figure]).toArray();
  }
}
