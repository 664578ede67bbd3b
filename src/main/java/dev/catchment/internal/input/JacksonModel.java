package dev.catchment.internal.input;

import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.lang.reflect.Type;
import java.text.SimpleDateFormat;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks Jackson what it wanted at the path of a failure. An exception names only a Java type, and
 * what that is in JSON is up to the deserializer there. This is reflection, and throws where a
 * version differs.
 */
record JacksonModel(Object mapper) {

  /** These name a type, although a value of that type is not what is wrong. */
  private static final List<String> NOT_THE_VALUE =
      Jackson.inBothVersions(
          "databind.deser.std.StdKeyDeserializer",
          "databind.deser.jdk.JDKKeyDeserializer",
          "databind.ObjectReader._verifyNoTrailingTokens",
          "databind.jsontype.impl.AsArrayTypeDeserializer._locateTypeId");

  private static final List<String> OTHER_CREATORS =
      List.of(
          "FromString",
          "FromInt",
          "FromLong",
          "FromDouble",
          "FromBoolean",
          "UsingDelegate",
          "UsingArrayDelegate");

  private static final List<DateTimeFormatter> ISO =
      List.of(
          DateTimeFormatter.ISO_LOCAL_DATE,
          DateTimeFormatter.ISO_LOCAL_TIME,
          DateTimeFormatter.ISO_LOCAL_DATE_TIME,
          DateTimeFormatter.ISO_OFFSET_TIME,
          DateTimeFormatter.ISO_OFFSET_DATE_TIME,
          DateTimeFormatter.ISO_ZONED_DATE_TIME,
          DateTimeFormatter.ISO_INSTANT);

  private static final Pattern TOO_LARGE = Pattern.compile("Numeric value \\((-?)");

  /**
   * What reads a value.
   *
   * @param property the last one on the way, which may have a format
   */
  private record Slot(Object deserializer, @Nullable Object property) {
    boolean is(String type) {
      return Jackson.is(deserializer, type);
    }

    Class<?> type() {
      return Types.boxed((Class<?>) Internals.get(deserializer, "handledType"));
    }
  }

  Expected expected(Throwable exception, Type root) {
    if (Jackson.is(exception, "PropertyBindingException")) {
      return Expected.NO_MEMBER;
    }
    Optional<Slot> found = Optional.of(slotOf(root));
    for (Object reference : (List<?>) Members.call(exception, "getPath").orElse(List.of())) {
      found = found.flatMap(slot -> next(slot, reference));
    }
    return found
        .filter(slot -> hasJacksonDeserializer(slot) && !Frames.isUnder(exception, NOT_THE_VALUE))
        .map(slot -> expected(exception, slot))
        .orElse(Expected.UNKNOWN);
  }

  private Expected expected(Throwable exception, Slot slot) {
    Class<?> type = slot.type();
    Throwable root = Causes.root(exception);
    Matcher tooLarge = TOO_LARGE.matcher(Causes.message(root));
    if (Jackson.is(root, "InputCoercionException") && tooLarge.lookingAt()) {
      return Scalars.limit(type, tooLarge.group(1) + "1e30").orElse(Expected.UNKNOWN);
    }
    boolean byFactory =
        slot.is("FactoryBasedEnumDeserializer")
            && Jackson.is(exception, "ValueInstantiationException");
    if (!byFactory && !isAbout(exception, type)) {
      return Expected.UNKNOWN; // as when a setter has refused the value
    } else if (type.isEnum()) {
      return Expected.oneOf(
          type, this::spellings, name -> Internals.attempt(mapper, "convertValue", name, type));
    } else if (slot.is("BeanAsArrayDeserializer")) {
      return Expected.ARRAY;
    } else if (slot.is("BeanDeserializerBase")) {
      Object creators = Internals.get(slot.deserializer(), "getValueInstantiator");
      return OTHER_CREATORS.stream()
              .anyMatch(way -> Internals.get(creators, "canCreate" + way).equals(true))
          ? Expected.UNKNOWN
          : Expected.OBJECT;
    } else if (slot.is("MapDeserializer") || slot.is("EnumMapDeserializer")) {
      return Expected.OBJECT;
    } else if (Collection.class.isAssignableFrom(type)
        || (type.isArray() && type != byte[].class && type != char[].class)) {
      return Expected.ARRAY;
    }
    return Scalars.isDate(type)
        ? date(slot)
        : Scalars.of(type, Members.call(exception, "getValue").orElse("").toString());
  }

  private static boolean isAbout(Throwable exception, Class<?> type) {
    return Jackson.is(exception, "MismatchedInputException")
        && !Jackson.is(exception, "InvalidTypeIdException")
        && Members.call(exception, "getTargetType").orElse(null) instanceof Class<?> target
        // Jackson 2.14 names the list, for an element of it that is no string.
        && (Types.boxed(target) == type
            || (type == String.class
                && Frames.isUnder(
                    exception,
                    Jackson.inBothVersions("databind.deser.std.StdDeserializer._parseString"))));
  }

  private Stream<?> spellings(Enum<?> constant) {
    return Stream.concat(
        Internals.attempt(mapper, "convertValue", constant, Object.class)
            .filter(written -> !(written instanceof Map))
            .stream(),
        Stream.of(constant.name(), constant.toString()));
  }

  private Expected date(Slot slot) {
    Object config = Jackson.configOf(mapper);
    Class<?> type = slot.type();
    Object format =
        slot.property() == null
            ? Internals.invoke(config, "getDefaultPropertyFormat", type)
            : Internals.invoke(slot.property(), "findPropertyFormat", config, type);
    String pattern = Members.call(format, "getPattern").orElse("").toString();
    if (!pattern.isEmpty()) {
      return Scalars.date(type, pattern);
    } else if (type != Date.class) {
      return ISO.contains(Internals.field(slot.deserializer(), "_formatter"))
          ? Scalars.of(type)
          : Expected.UNKNOWN;
    }
    Object configured = Internals.get(config, "getDateFormat");
    if (configured instanceof SimpleDateFormat simple) {
      return Scalars.date(type, simple.toPattern());
    }
    return Jackson.is(configured, "StdDateFormat") ? Scalars.of(type) : Expected.UNKNOWN;
  }

  /** Empty where the application's own code reads what is inside. */
  private Optional<Slot> next(Slot slot, Object reference) {
    if (!hasJacksonDeserializer(slot)) {
      return Optional.empty();
    } else if (slot.is("ContainerDeserializerBase")) {
      // A collection of strings has none.
      return Optional.of(
          Members.call(slot.deserializer(), "getContentDeserializer")
              .map(content -> slot(content, slot.property()))
              .orElseGet(() -> slotOf(String.class)));
    } else if (slot.type().isArray()) {
      return Optional.of(slotOf(slot.type().getComponentType()));
    }
    Object name = Jackson.memberOf(reference).orElseThrow();
    Object bean =
        Members.call(reference, "from").orElseGet(() -> Internals.get(reference, "getFrom"));
    // The member may be one of a subtype.
    return member(slot, name)
        .or(() -> member(slotOf(bean instanceof Class<?> type ? type : bean.getClass()), name));
  }

  private static Optional<Slot> member(Slot owner, Object name) {
    return Internals.attempt(owner.deserializer(), "findProperty", name)
        .map(property -> slot(Internals.get(property, "getValueDeserializer"), property));
  }

  private Slot slotOf(Type type) {
    Object reader =
        Internals.invoke(mapper, "readerFor", Internals.invoke(mapper, "constructType", type));
    return slot(Internals.field(reader, "_rootDeserializer"), null);
  }

  /** An optional is read as what it holds, and a subtype as its class. */
  private static Slot slot(Object deserializer, @Nullable Object property) {
    if (Jackson.is(deserializer, "TypeWrappedDeserializer")) {
      return slot(Internals.field(deserializer, "_deserializer"), property);
    }
    return Jackson.is(deserializer, "ReferenceTypeDeserializer")
        ? slot(Internals.field(deserializer, "_valueDeserializer"), property)
        : new Slot(deserializer, property);
  }

  private static boolean hasJacksonDeserializer(Slot slot) {
    String name = slot.deserializer().getClass().getName();
    return name.startsWith(Jackson.V2) || name.startsWith(Jackson.V3);
  }
}
