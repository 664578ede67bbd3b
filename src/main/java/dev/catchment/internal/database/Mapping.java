package dev.catchment.internal.database;

import static dev.catchment.internal.body.Names.comparable;

import dev.catchment.internal.body.Names;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the annotations of an entity say about its table. Every name is {@linkplain Names#comparable
 * comparable}, so a naming strategy that only adds underscores makes no difference.
 *
 * @param tables the names that its table may have
 * @param keys the unique keys, with the primary key under MariaDB's name for it
 */
record Mapping(Set<String> tables, List<Property> properties, List<Key> keys) {
  /** The length of a string's column unless it is given. */
  static final int DEFAULT_LENGTH = 255;

  private static final int MAX_EMBEDDED = 4;

  /**
   * A property with its column.
   *
   * @param owner the entity, or a class that it embeds
   * @param referencedId for a reference to another entity the name of that one's id, and otherwise
   *     empty
   * @param length 0 unless its column is a {@code varchar} by the annotations
   */
  record Property(
      Class<?> owner,
      String name,
      String column,
      String referencedId,
      int length,
      boolean isId,
      boolean isUnique,
      boolean isGenerated) {}

  /** The name is empty if the provider or the database makes it up. */
  record Key(String name, List<String> columns) {}

  /** Empty unless the class is an entity. */
  static Optional<Mapping> of(Class<?> type) {
    if (!type.isAnnotationPresent(Entity.class)) {
      return Optional.empty();
    }
    List<Property> properties = propertiesOf(type, false, 0);
    Set<String> tables = new HashSet<>();
    List<Key> keys = new ArrayList<>();
    keys.add(key("PRIMARY", properties.stream().filter(Property::isId).map(Property::column)));
    properties.stream()
        .filter(Property::isUnique)
        .forEach(unique -> keys.add(key("", Stream.of(unique.column()))));
    for (Class<?> parent : Types.hierarchy(type)) {
      Entity entity = parent.getAnnotation(Entity.class);
      if (entity != null) {
        tables.add(comparable(parent.getSimpleName()));
        tables.add(comparable(entity.name()));
      }
      Table table = parent.getAnnotation(Table.class);
      if (table != null) {
        tables.add(comparable(table.name()));
        keys.addAll(keysOf(table));
      }
    }
    tables.remove("");
    return Optional.of(new Mapping(tables, properties, keys));
  }

  private static List<Key> keysOf(Table table) {
    return Stream.concat(
            Stream.of(table.uniqueConstraints())
                .map(unique -> key(unique.name(), Stream.of(unique.columnNames()))),
            Stream.of(table.indexes())
                .filter(Index::unique)
                .map(
                    index ->
                        key(
                            index.name(),
                            Stream.of(
                                index
                                    .columnList()
                                    .replaceAll("(?i) (asc|desc)\\b", "")
                                    .split(",")))))
        .toList();
  }

  private static Key key(String name, Stream<String> columns) {
    return new Key(comparable(name), columns.map(Names::comparable).toList());
  }

  private static List<Property> propertiesOf(Class<?> owner, boolean inId, int depth) {
    List<Property> properties = new ArrayList<>();
    for (Field field : Members.fields(owner)) {
      Members.Property declared = Members.property(owner, field.getName());
      boolean isId = inId || isId(declared);
      if (field.getType().isAnnotationPresent(Embeddable.class) && depth < MAX_EMBEDDED) {
        properties.addAll(propertiesOf(field.getType(), isId, depth + 1));
      } else if (find(declared, Transient.class).isEmpty()) {
        properties.add(property(owner, declared, isId));
      }
    }
    return properties;
  }

  private static Property property(Class<?> owner, Members.Property declared, boolean isId) {
    Class<?> type = Types.raw(declared.type());
    Optional<Column> column = find(declared, Column.class);
    Optional<JoinColumn> join = find(declared, JoinColumn.class);
    String referencedId = type.isAnnotationPresent(Entity.class) ? idOf(type) : "";
    String name =
        column
            .map(Column::name)
            .or(() -> join.map(JoinColumn::name))
            .filter(given -> !given.isEmpty())
            .orElse(declared.name() + referencedId);
    boolean isVarchar =
        type == String.class
            && find(declared, Lob.class).isEmpty()
            && column.map(Column::columnDefinition).orElse("").isEmpty();
    return new Property(
        owner,
        declared.name(),
        comparable(name),
        referencedId,
        isVarchar ? column.map(Column::length).orElse(DEFAULT_LENGTH) : 0,
        isId,
        column.map(Column::unique).or(() -> join.map(JoinColumn::unique)).orElse(false),
        find(declared, GeneratedValue.class).isPresent());
  }

  private static String idOf(Class<?> entity) {
    return Members.properties(entity).stream()
        .filter(Mapping::isId)
        .map(id -> comparable(id.name()))
        .findFirst()
        .orElse("id");
  }

  private static boolean isId(Members.Property declared) {
    return find(declared, Id.class).isPresent() || find(declared, EmbeddedId.class).isPresent();
  }

  private static <A extends Annotation> Optional<A> find(Members.Property declared, Class<A> kind) {
    return declared.annotations().stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }
}
