package dev.catchment.internal.spi;

import dev.catchment.DatabaseFailure.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The tables that the vendors fill at the start. Classes are named, as they may be absent. */
public final class Catalog {
  final Map<Meaning, Set<String>> classes = new EnumMap<>(Meaning.class);
  final Map<Meaning, Predicate<Throwable>> tests = new EnumMap<>(Meaning.class);
  final Map<Code, List<String>> places = new EnumMap<>(Code.class);
  final Map<String, Kind> kindsByClass = new HashMap<>();
  final Map<String, Kind> kindsByState = new HashMap<>();
  final List<Pattern> constraintNames = new ArrayList<>();

  Catalog() {}

  /** These exceptions and their subclasses. */
  public void add(Meaning meaning, String... names) {
    classes.computeIfAbsent(meaning, none -> new HashSet<>()).addAll(List.of(names));
  }

  /** Exceptions that their class alone does not tell apart. */
  public void add(Meaning meaning, Predicate<Throwable> test) {
    tests.merge(meaning, test, Predicate::or);
  }

  public void add(Code code, String... starts) {
    places.computeIfAbsent(code, none -> new ArrayList<>()).addAll(List.of(starts));
  }

  /** These count only where there is no SQL state: drivers pick their classes carelessly. */
  public void add(Kind kind, String... names) {
    List.of(names).forEach(name -> kindsByClass.put(name, kind));
  }

  /**
   * Each row is a kind, followed by classes of SQL states, whole states and {@code state/code}
   * pairs. The most specific match wins. A code means nothing without its state, and with it is
   * rare enough that the engine need not be known.
   */
  public void addStates(String table) {
    for (String row : table.lines().toList()) {
      List<String> cells = List.of(row.split(" +", -1));
      cells.stream().skip(1).forEach(state -> kindsByState.put(state, Kind.valueOf(cells.get(0))));
    }
  }

  /**
   * A driver's message, with the violated constraint as its group. It is matched from the start, so
   * that a rejected value in the message cannot pose as the name.
   */
  public void addConstraintName(String pattern) {
    constraintNames.add(Pattern.compile(pattern, Pattern.DOTALL));
  }
}
