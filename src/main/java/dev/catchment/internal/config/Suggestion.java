package dev.catchment.internal.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Guesses what a misspelled name was meant to be. */
public final class Suggestion {
  private Suggestion() {}

  /** A sentence to append that names the nearest candidate, or nothing if there are none. */
  public static String of(String written, Collection<String> candidates) {
    return candidates.stream()
        .min(
            Comparator.comparingInt(
                c -> distance(Setting.canonical(written), Setting.canonical(c))))
        .map(nearest -> " Did you mean " + nearest + "?")
        .orElse("");
  }

  /** Levenshtein's. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
