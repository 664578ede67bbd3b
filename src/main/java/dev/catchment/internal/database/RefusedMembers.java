package dev.catchment.internal.database;

import static dev.catchment.internal.body.SentValues.comparable;

import dev.catchment.internal.body.SentValues;
import dev.catchment.internal.body.SentValues.Sent;
import dev.catchment.internal.database.Mapping.Property;
import dev.catchment.internal.database.Refusal.Reason;
import dev.catchment.internal.input.ErrorLocation;
import dev.catchment.internal.support.text.Language;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the members of the body that a {@link Refusal} is about. It serves one failure. */
final class RefusedMembers {
  private static final int MAX_WORDS = 16;

  private final Refusal refusal;
  private final SentValues sent;
  private final int limit;

  /** The entities of the refusal's table, or all of them if that is not known. */
  private final List<Mapping> entities;

  private final Set<Class<?>> ofOtherTables = new HashSet<>();

  RefusedMembers(Refusal refusal, List<Mapping> all, SentValues sent) {
    this.refusal = refusal;
    this.sent = sent;
    String table = comparable(refusal.table());
    List<Mapping> ofTable = all.stream().filter(entity -> entity.tables().contains(table)).toList();
    this.entities = table.isEmpty() ? all : ofTable;
    if (!ofTable.isEmpty()) {
      all.forEach(entity -> ofOtherTables.add(entity.type()));
      ofTable.forEach(entity -> ofOtherTables.remove(entity.type()));
    }
    this.limit = refusal.reason() == Reason.TOO_LONG ? findLimit() : 0;
  }

  /**
   * The entries for {@code errors}. There are none if no member fits, or if a column fits several.
   */
  List<Map<String, Object>> entries(Language language) {
    List<List<String>> places = places();
    String code = refusal.reason().code();

    String key =
        limit > 0
            ? "max-length"
            : refusal.reason() == Reason.DUPLICATE && places.size() > 1
                ? "duplicate-together"
                : code;
    String detail = language.text("refused." + key, String.valueOf(limit));
    return places.stream().map(place -> ErrorLocation.about(place).toEntry(detail, code)).toList();
  }

  private List<List<String>> places() {
    if (!refusal.columns().isEmpty()) {
      return placesOfKey(refusal.columns().stream().map(SentValues::comparable).toList());
    } else if (!refusal.index().isEmpty()) {
      List<List<List<String>>> fitting =
          keysOfIndex()
              .map(this::placesOfKey)
              .filter(places -> !places.isEmpty())
              .distinct()
              .toList();
      return fitting.size() == 1 ? fitting.get(0) : List.of();
    }
    // PostgreSQL gives only the limit of a text, and a provider only the id of a missing row.
    Predicate<Property> mayBeMeant =
        refusal.reason() == Reason.TOO_LONG
            ? property -> property.length() == refusal.limit()
            : property -> !property.referencedId().isEmpty();
    List<List<String>> places = placesOf(namesOf(properties().filter(mayBeMeant)), 0, 1);
    return places.size() == 1 ? places : List.of();
  }

  /**
   * MariaDB names an index. One that no entity declares under that name may be any key whose name
   * was made up, or have its column in its name, as {@code uk_member_email} does. The quoted value
   * then has to decide.
   */
  private Stream<List<String>> keysOfIndex() {
    List<Mapping.Key> keys = entities.stream().flatMap(entity -> entity.keys().stream()).toList();
    String name = comparable(refusal.index());
    if (keys.stream().anyMatch(key -> key.name().equals(name))) {
      return keys.stream()
          .filter(key -> key.name().equals(name))
          .map(Mapping.Key::columns)
          .distinct();
    }
    Set<List<String>> candidates = new HashSet<>();
    keys.stream().filter(key -> key.name().isEmpty()).forEach(key -> candidates.add(key.columns()));
    List<String> words = List.of(refusal.index().split("_", MAX_WORDS));
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        candidates.add(List.of(comparable(String.join("", words.subList(from, to)))));
      }
    }
    return candidates.stream();
  }

  /** A column that no member fits is the application's part of the key. */
  private List<List<String>> placesOfKey(List<String> columns) {
    List<List<String>> places = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      if (propertiesOf(column).anyMatch(Property::isGenerated)) {
        continue; // the provider has put it into the body, if it is there
      }
      Set<String> names = namesOf(propertiesOf(column));
      names.add(column);
      List<List<String>> fitting = placesOf(names, i, columns.size());
      if (fitting.size() > 1) {
        return List.of();
      }
      places.addAll(fitting);
    }
    return places;
  }

  private Stream<Property> properties() {
    return entities.stream().flatMap(entity -> entity.properties().stream());
  }

  /** Hibernate's own check names the property in place of its column. */
  private Stream<Property> propertiesOf(String column) {
    return properties()
        .filter(
            property ->
                property.column().equals(column) || comparable(property.name()).equals(column));
  }

  /** A reference may be sent as {@code team}, {@code teamId} or {@code team.id}. */
  private Set<String> namesOf(Stream<Property> properties) {
    Set<String> names = new HashSet<>();
    properties.forEach(
        property -> {
          for (String name : sent.namesOf(property.owner(), property.name())) {
            names.addAll(List.of(name, name + property.referencedId(), property.column()));
          }
        });
    return names;
  }

  private List<List<String>> placesOf(Set<String> names, int position, int columns) {

    return sent.placesOf(
        sent.named(names)
            // The name of a member's team is not the member's name, but its id is the member's
            // team.
            .filter(
                member ->
                    !ofOtherTables.contains(member.owner().object().getClass())
                        || names.contains(member.qualifiedName()))
            .filter(member -> hasRefusedValue(member, position, columns)));
  }

  /**
   * MariaDB does not quote the value that a foreign key has refused, so there any value that was
   * sent will do.
   */
  private boolean hasRefusedValue(Sent member, int position, int columns) {
    return switch (refusal.reason()) {
      case MISSING_VALUE -> member.value() == null;
      case TOO_LONG ->
          member.value() instanceof String text && text.codePointCount(0, text.length()) > limit;
      case DUPLICATE, BROKEN_REFERENCE ->
          member
              .text()
              .filter(
                  text ->
                      refusal
                          .values()
                          .map(quoted -> quoted.has(text, position, columns))
                          .orElse(true))
              .isPresent();
    };
  }

  /**
   * The database's limit, or else the one length that is mapped for the column. It is 0 if neither
   * is known.
   */
  private int findLimit() {
    if (refusal.limit() > 0) {
      return refusal.limit();
    }
    List<Integer> mapped =
        propertiesOf(comparable(refusal.columns().get(0)))
            .map(Property::length)
            .distinct()
            .toList();
    return mapped.size() == 1 && mapped.get(0) != Mapping.DEFAULT_LENGTH ? mapped.get(0) : 0;
  }
}
