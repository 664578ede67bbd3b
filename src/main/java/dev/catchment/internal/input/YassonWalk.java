package dev.catchment.internal.input;

import dev.catchment.internal.input.YassonModel.DateFormat;
import dev.catchment.internal.input.YassonModel.Slot;
import dev.catchment.internal.support.reflect.Types;
import jakarta.json.JsonValue;
import jakarta.json.bind.annotation.JsonbSubtype;
import jakarta.json.bind.annotation.JsonbTypeInfo;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a JSON body beside Yasson's model of its class, up to the first value that does not
 * fit.
 */
final class YassonWalk {
  private static final Set<Class<?>> FRACTIONS =
      Set.of(Double.class, Float.class, BigDecimal.class);

  private final JsonParser parser;
  private final YassonModel model;
  private final boolean failed;
  private final List<String> named;
  private final List<String> path = new ArrayList<>();
  private final IdentityHashMap<Slot, Optional<DateFormat>> formats = new IdentityHashMap<>();
  private final Map<Class<?>, Set<String>> constants = new HashMap<>();

  /**
   * Yasson takes the first element of some arrays for a single value, so any other misfit goes
   * first.
   */
  private @Nullable BadValue suspect;

  /**
   * {@code named} are the members that Yasson's exception names. It is null if the body was read,
   * and then only a number that is too large counts.
   */
  YassonWalk(JsonParser parser, YassonModel model, @Nullable List<String> named) {
    this.parser = parser;
    this.model = model;
    this.failed = named != null;
    this.named = named == null ? List.of() : named;
  }

  Optional<BadValue> find(Type root) {
    return misfit(parser.next(), model.root(root))
        .map(expected -> new BadValue(path, expected))
        .or(() -> Optional.ofNullable(suspect));
  }

  private Optional<Expected> misfit(Event event, Slot slot) {
    Class<?> raw = Types.raw(slot.type());
    if (raw == Optional.class) {
      return misfit(event, model.element(slot));
    }
    Optional<Expected> misfit =
        event == Event.VALUE_NUMBER ? Scalars.limit(raw, parser.getString()) : Optional.empty();
    if (misfit.isEmpty() && failed && !takesAnything(raw)) {
      misfit =
          event == Event.VALUE_NULL
              ? Optional.of(raw).filter(Class::isPrimitive).map(Scalars::of)
              : ofShape(event, slot, raw);
    }
    if (misfit.isPresent() && event == Event.START_ARRAY) {
      if (suspect == null && path.containsAll(named)) {
        suspect = new BadValue(path, misfit.get());
      }
      return inArray(Slot.UNKNOWN);
    }
    if (misfit.isPresent()) {
      return misfit;
    }
    return switch (event) {
      case START_OBJECT -> inObject(slot);
      case START_ARRAY -> inArray(slot);
      default -> Optional.empty();
    };
  }

  /** Bytes may be configured to come as text. */
  private static boolean takesAnything(Class<?> type) {
    return type == Object.class || type == byte[].class || JsonValue.class.isAssignableFrom(type);
  }

  private Optional<Expected> ofShape(Event event, Slot slot, Class<?> type) {
    if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return unless(event == Event.START_ARRAY, Expected.ARRAY);
    } else if (Map.class.isAssignableFrom(type)) {
      // A map with other keys than strings may come as an array of entries.
      boolean entries =
          event == Event.START_ARRAY && Types.argument(slot.type(), Map.class, 0) != String.class;
      return unless(entries || event == Event.START_OBJECT, Expected.OBJECT);
    } else if (!type.isEnum()
        && !type.isPrimitive()
        && !type.getName().startsWith("java.")
        && !type.getName().startsWith("javax.")) {
      return unless(event == Event.START_OBJECT, Expected.OBJECT);
    }
    String text =
        event == Event.VALUE_STRING || event == Event.VALUE_NUMBER ? parser.getString() : "";
    DateFormat format = formats.computeIfAbsent(slot, model::dateFormat).orElse(null);
    if (format != null && isDate(type)) {
      return ofDate(text, type, format);
    }
    if (event == Event.START_OBJECT || event == Event.START_ARRAY) {
      // Any other class of the JDK's may be read as a bean.
      return Optional.of(Scalars.of(type))
          .filter(expected -> expected.cause() != Expected.Cause.INVALID_VALUE);
    }
    return isRead(event, text, type) ? Optional.empty() : Optional.of(Scalars.of(type, text));
  }

  private static boolean isDate(Class<?> type) {
    return Stream.of(TemporalAccessor.class, Date.class, Calendar.class, XMLGregorianCalendar.class)
        .anyMatch(date -> date.isAssignableFrom(type) && !type.isEnum());
  }

  /** To ask Yasson is costly, and most values are evidently in their place. */
  private boolean isRead(Event event, String text, Class<?> type) {
    if (type.isEnum()) {
      return constants.computeIfAbsent(type, YassonWalk::names).contains(text);
    }
    Class<?> boxed = Types.boxed(type);
    boolean evident =
        switch (event) {
          case VALUE_NUMBER ->
              FRACTIONS.contains(boxed)
                  || (Number.class.isAssignableFrom(boxed) && Scalars.isWhole(text));
          case VALUE_TRUE, VALUE_FALSE -> boxed == Boolean.class;
          default -> false;
        };
    return evident || type == String.class || model.reads(parser.getValue(), type);
  }

  private static Set<String> names(Class<?> type) {
    return Stream.of(type.getEnumConstants())
        .map(constant -> ((Enum<?>) constant).name())
        .collect(Collectors.toSet());
  }

  private static Optional<Expected> ofDate(String text, Class<?> type, DateFormat format) {
    if (format.formatter() == null) {
      return unless(Scalars.isWhole(text), Scalars.of(long.class));
    }
    try {
      format.formatter().parse(text);
      return Optional.empty();
    } catch (DateTimeException refused) {
      return Optional.of(Scalars.date(type, format.pattern()));
    }
  }

  private static Optional<Expected> unless(boolean fits, Expected expected) {
    return fits ? Optional.empty() : Optional.of(expected);
  }

  private Optional<Expected> inArray(Slot owner) {
    boolean entries = Map.class.isAssignableFrom(Types.raw(owner.type()));
    Slot element = entries ? Slot.UNKNOWN : model.element(owner);
    int index = 0;
    for (Event event = parser.next(); event != Event.END_ARRAY; event = parser.next()) {
      path.add(String.valueOf(index++));
      Optional<Expected> misfit = misfit(event, element);
      if (misfit.isPresent()) {
        return misfit;
      }
      path.remove(path.size() - 1);
    }
    return Optional.empty();
  }

  /** The members of a polymorphic object are not known until its discriminator has been read. */
  private Optional<Expected> inObject(Slot declared) {
    Class<?> type = Types.raw(declared.type());
    boolean polymorphic = model.isPolymorphic(declared);
    Slot owner = polymorphic ? Slot.UNKNOWN : declared;
    JsonbTypeInfo awaited = polymorphic && failed ? subtypesOf(type) : null;
    while (parser.next() != Event.END_OBJECT) {
      String name = parser.getString();
      path.add(name);
      if (awaited != null && name.equals(awaited.key())) {
        Class<?> subtype =
            subtype(awaited, parser.next() == Event.VALUE_STRING ? parser.getString() : "");
        if (subtype == null) {
          return Optional.of(aliases(awaited));
        }
        awaited = subtype == type ? null : subtypesOf(subtype);
        type = subtype;
        owner = model.root(subtype);
      } else if (failed && !polymorphic && model.refuses(owner, name)) {
        return Optional.of(Expected.NO_MEMBER);
      } else {
        Optional<Expected> misfit = misfit(parser.next(), model.member(owner, name));
        if (misfit.isPresent()) {
          return misfit;
        }
      }
      path.remove(path.size() - 1);
    }
    if (awaited != null && Modifier.isAbstract(type.getModifiers())) {
      path.add(awaited.key());
      return Optional.of(aliases(awaited));
    }
    return Optional.empty();
  }

  /** Null for a type that names no subtypes. */
  private static @Nullable JsonbTypeInfo subtypesOf(Class<?> type) {
    JsonbTypeInfo info = type.getDeclaredAnnotation(JsonbTypeInfo.class);
    return info == null || info.value().length == 0 ? null : info;
  }

  private static @Nullable Class<?> subtype(JsonbTypeInfo info, String alias) {
    return Stream.of(info.value())
        .filter(subtype -> subtype.alias().equals(alias))
        .<Class<?>>map(JsonbSubtype::type)
        .findFirst()
        .orElse(null);
  }

  private static Expected aliases(JsonbTypeInfo info) {
    return Expected.oneOf(Stream.of(info.value()).map(JsonbSubtype::alias).toList());
  }
}
