package dev.catchment.internal.database;

import static dev.catchment.internal.body.Names.comparable;

import dev.catchment.internal.body.Names;
import dev.catchment.internal.body.SentMember;
import dev.catchment.internal.body.SentValues;
import dev.catchment.internal.database.Mapping.Property;
import dev.catchment.internal.database.Refusal.Quoted;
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

  RefusedMembers(Refusal refusal, List<Mapping> all, SentValues sent) {
    String table = comparable(refusal.table());
    this.refusal = refusal;
    this.sent = sent;
    this.entities =
        all.stream().filter(entity -> table.isEmpty() || entity.tables().contains(table)).toList();
    this.limit = refusal.reason() == Reason.TOO_LONG ? findLimit() : 0;
  }

  /**
   * The entries for {@code errors}. There are none if no member fits, or if a column fits several.
   */
  List<Map<String, Object>> entries(Language language) {
    List<ErrorLocation> found = find();
    String code = refusal.reason().code();
    String detail;
    if (limit > 0) {
      detail = language.text("refused.max-length", String.valueOf(limit));
    } else if (refusal.reason() == Reason.DUPLICATE && found.size() > 1) {
      detail = language.text("refused.duplicate-together");
    } else {
      detail = language.text("refused." + code);
    }
    return found.stream().map(location -> location.toEntry(detail, code)).toList();
  }

  private List<ErrorLocation> find() {
    if (!refusal.columns().isEmpty()) {
      return findKey(refusal.columns().stream().map(Names::comparable).toList());
    } else if (!refusal.index().isEmpty()) {
      List<List<ErrorLocation>> fitting =
          keysOfIndex().map(this::findKey).filter(found -> !found.isEmpty()).distinct().toList();
      return fitting.size() == 1 ? fitting.get(0) : List.of();
    }
    // PostgreSQL gives only the limit of a text, and a provider only the id of a missing row.
    Predicate<Property> mayBeMeant =
        refusal.reason() == Reason.TOO_LONG
            ? property -> property.length() == limit
            : property -> !property.referencedId().isEmpty();
    List<ErrorLocation> found =
        sent.locate(
            properties()
                .filter(mayBeMeant)
                .flatMap(this::membersFor)
                .filter(member -> hasRefusedValue(member, 0, 1)));
    return found.size() == 1 ? found : List.of();
  }

  /**
   * The keys that MariaDB's index may be, each as its columns. If no entity declares the index,
   * these are the entities' unnamed keys and any column that the index's name contains, as in
   * {@code uk_member_email}.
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
    Set<List<String>> candidates =
        new HashSet<>(name.equals("primary") ? Set.of(List.of("id")) : Set.of());
    keys.stream().filter(key -> key.name().isEmpty()).forEach(key -> candidates.add(key.columns()));
    List<String> words = List.of(refusal.index().split("_", MAX_WORDS));
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        candidates.add(List.of(comparable(String.join("", words.subList(from, to)))));
      }
    }
    return candidates.stream();
  }

  /** A column that no member fits gets no entry, since the application has supplied its value. */
  private List<ErrorLocation> findKey(List<String> columns) {
    List<ErrorLocation> found = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int position = i;
      List<ErrorLocation> fitting =
          sent.locate(
              membersFor(columns.get(i))
                  .filter(member -> hasRefusedValue(member, position, columns.size())));
      if (fitting.size() > 1) {
        return List.of();
      }
      found.addAll(fitting);
    }
    return found;
  }

  private Stream<SentMember> membersFor(String column) {
    List<Property> mapped = propertiesOf(column).toList();
    if (mapped.isEmpty()) {
      // By default, the join table of the property "roles" has the column roles_id.
      return sent.candidatesFor(Object.class, List.of(column, column.replaceFirst("sid$", "id")));
    }
    // A generated id is the provider's value, even where it has been put into the body.
    return mapped.stream().filter(property -> !property.isGenerated()).flatMap(this::membersFor);
  }

  /** A reference may be sent as {@code team}, {@code teamId} or {@code team.id}. */
  private Stream<SentMember> membersFor(Property property) {
    List<String> names = new ArrayList<>(List.of(property.column()));
    for (String name : sent.namesOf(property.owner(), property.name())) {
      names.addAll(List.of(name, name + property.referencedId()));
    }
    return sent.candidatesFor(property.owner(), names);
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

  private boolean hasRefusedValue(SentMember member, int position, int columns) {
    Quoted quoted = refusal.values().orElse(null);
    return switch (refusal.reason()) {
      case MISSING_VALUE -> member.value() == null;
      case TOO_LONG ->
          member.value() instanceof String text && text.codePointCount(0, text.length()) > limit;
      // MariaDB does not quote the id that a foreign key has refused. Without a quoted value, any
      // id that was sent fits.
      case DUPLICATE, BROKEN_REFERENCE ->
          member.spellings().stream()
              .anyMatch(text -> quoted == null || quoted.has(text, position, columns));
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
