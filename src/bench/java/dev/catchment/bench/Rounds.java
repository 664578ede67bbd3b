package dev.catchment.bench;

import static java.util.Locale.ROOT;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs every trial once in each round, next to those that it is compared with and in a shuffled
 * order. So whatever else the machine does hits them alike.
 */
final class Rounds {
  /** Gives one value for each of the figures. */
  interface Trial {
    double[] run() throws IOException;
  }

  private record Row(String name, Trial trial, List<double[]> results) {}

  private record Relation(Row row, Row baseline) {}

  private final List<String> figures;
  private final Map<String, List<Row>> groups = new LinkedHashMap<>();
  private final List<Relation> relations = new ArrayList<>();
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

  /** A baseline is added first, with its own name. */
  void add(String name, Trial trial, String baseline) {
    groups
        .computeIfAbsent(baseline, first -> new ArrayList<>())
        .add(new Row(name, trial, new ArrayList<>()));
  }

  /** Also prints a trial as a share of another of its group than the first. */
  void relate(String name, String baseline) {
    relations.add(new Relation(row(name), row(baseline)));
  }

  private Row row(String name) {
    return groups.values().stream()
        .flatMap(List::stream)
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  void warmUp(Duration time) throws IOException {
    for (Instant end = Instant.now().plus(time); Instant.now().isBefore(end); ) {
      round();
    }
  }

  /** Prints the median of each figure, and that of its share of the baseline's. */
  void measure(String title, int rounds) throws IOException {
    groups.values().forEach(group -> group.forEach(row -> row.results().clear()));
    for (int i = 0; i < rounds; i++) {
      round();
    }
    System.out.printf(
        "%n%s, %d rounds. Median, share (95%% interval; quartiles)%n%-30s", title, rounds, "");
    figures.forEach(figure -> System.out.printf(" | %-46s", figure));
    for (List<Row> group : groups.values()) {
      for (Row row : group) {
        print(row, group.get(0));
      }
    }
    for (Relation relation : relations) {
      System.out.printf("%nAs a share of %s:", relation.baseline().name());
      print(relation.row(), relation.baseline());
    }
    System.out.println();
  }

  private void print(Row row, Row baseline) {
    System.out.printf("%n%-30s", row.name());
    for (int figure = 0; figure < figures.size(); figure++) {
      System.out.printf(" | %-46s", cell(row, baseline, figure));
    }
  }

  private void round() throws IOException {
    for (List<Row> group : groups.values()) {
      List<Row> order = new ArrayList<>(group);
      Collections.shuffle(order, random);
      for (Row row : order) {
        row.results().add(row.trial().run());
      }
    }
  }

  private static String cell(Row row, Row first, int figure) {
    double[] own = values(row, figure);
    double[] baseline = values(first, figure);
    double[] shares =
        IntStream.range(0, own.length).mapToDouble(i -> own[i] / baseline[i]).sorted().toArray();
    Arrays.sort(own);
    int last = own.length - 1;
    int doubt = (int) Math.ceil(0.98 * Math.sqrt(own.length)); // in ranks, for a median at 95%
    String median = String.format(ROOT, "%,13.1f", own[last / 2]);
    return row.name().equals(first.name()) || !Double.isFinite(shares[last / 2])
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

  private static double[] values(Row row, int figure) {
    return row.results().stream().mapToDouble(values -> values[figure]).toArray();
  }
}
