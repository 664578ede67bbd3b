package dev.catchment.internal.input;

import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.json.JsonValue;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.annotation.JsonbDateFormat;
import jakarta.json.bind.config.PropertyNamingStrategy;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks Yasson what it reads each JSON value into. JSON-B has no API for that, so this is
 * reflection, and whatever it cannot find out is {@link Slot#UNKNOWN}. It remembers the answers, as
 * a body that succeeds may need them too.
 */
final class YassonModel {
  /** A type that Yasson fills by its own rules, and the annotations that apply there. */
  record Slot(Type type, @Nullable Object customization) {
    /** Takes any value, or is read by the application's own code. */
    static final Slot UNKNOWN = new Slot(Object.class, null);
  }

  /** The formatter is null for milliseconds since 1970. */
  record DateFormat(String pattern, @Nullable DateTimeFormatter formatter) {}

  private final Jsonb jsonb;
  private final Object context;
  private final Object config;
  private final boolean refusesUnknown;
  private final boolean ignoresCase;
  private final Map<Class<?>, Map<String, Slot>> members = new ConcurrentHashMap<>();
  private final Map<Class<?>, Boolean> polymorphic = new ConcurrentHashMap<>();
  private final Map<Slot, Slot> elements = new ConcurrentHashMap<>();
  private final Map<Type, Slot> roots = new ConcurrentHashMap<>();
  private final Map<Type, List<WholeMember>> wholeMembers = new ConcurrentHashMap<>();

  YassonModel(Jsonb jsonb) {
    this.jsonb = jsonb;
    this.context = Internals.field(jsonb, "jsonbContext");
    this.config = Internals.get(context, "getConfigProperties");
    this.refusesUnknown = Internals.get(config, "getConfigFailOnUnknownProperties").equals(true);
    this.ignoresCase =
        ((JsonbConfig) Internals.invoke(context, "getConfig"))
            .getProperty(JsonbConfig.PROPERTY_NAMING_STRATEGY)
            .filter(PropertyNamingStrategy.CASE_INSENSITIVE::equals)
            .isPresent();
  }

  boolean isOf(Jsonb other) {
    return jsonb.equals(other);
  }

  Slot root(Type type) {
    return roots.computeIfAbsent(type, first -> slot(type, customizationOf(Types.raw(type))));
  }

  /** What an array, a collection, a map or an optional holds. */
  Slot element(Slot container) {
    return elements.computeIfAbsent(container, this::elementOf);
  }

  private Slot elementOf(Slot container) {
    Class<?> raw = Types.raw(container.type());
    if (raw.isArray()) {
      return slot(raw.getComponentType(), container.customization());
    }
    if (!(container.type() instanceof ParameterizedType generic)) {
      return Slot.UNKNOWN;
    }
    Type[] arguments = generic.getActualTypeArguments();
    if (Collection.class.isAssignableFrom(raw)) {
      return root(arguments[0]);
    }
    return raw == Optional.class || Map.class.isAssignableFrom(raw)
        ? slot(arguments[raw == Optional.class ? 0 : 1], container.customization())
        : Slot.UNKNOWN;
  }

  /** The member of a JSON object. */
  Slot member(Slot owner, String name) {
    Class<?> raw = Types.raw(owner.type());
    if (Map.class.isAssignableFrom(raw)) {
      return element(owner);
    }
    return members(owner).getOrDefault(key(name), Slot.UNKNOWN);
  }

  /** The members that the class declares, by their names in JSON. */
  Map<String, Slot> members(Slot owner) {
    return members.computeIfAbsent(Types.raw(owner.type()), this::membersOf);
  }

  /** Where a number can overflow in a body of this type. */
  List<WholeMember> wholeMembers(Type root) {
    return wholeMembers.computeIfAbsent(root, first -> WholeMember.allIn(root, this));
  }

  boolean ignoresCase() {
    return ignoresCase;
  }

  /** Whether the members of an object of this type depend on its discriminator. */
  boolean isPolymorphic(Slot slot) {
    return polymorphic.computeIfAbsent(
        Types.raw(slot.type()),
        type -> Members.call(customizationOf(type), "getPolymorphismConfig").isPresent());
  }

  /** Whether it is set to refuse a name that the class lacks, and this is one. */
  boolean refuses(Slot owner, String name) {
    Class<?> raw = Types.raw(owner.type());
    if (!refusesUnknown || Map.class.isAssignableFrom(raw)) {
      return false;
    }
    Map<String, Slot> known = members(owner);
    return !known.isEmpty() && !known.containsKey(key(name));
  }

  /** The member's own, or else the configured one. Empty for the default of each type. */
  Optional<DateFormat> dateFormat(Slot slot) {
    return Members.call(slot.customization(), "getDeserializeDateFormatter")
        .flatMap(YassonModel::formatIn)
        .or(() -> formatIn(Internals.get(config, "getConfigDateFormatter")));
  }

  private static Optional<DateFormat> formatIn(Object dateFormatter) {
    String pattern = Members.call(dateFormatter, "getFormat").orElse("").toString();
    DateTimeFormatter formatter =
        (DateTimeFormatter) Members.call(dateFormatter, "getDateTimeFormatter").orElse(null);
    return formatter != null || pattern.equals(JsonbDateFormat.TIME_IN_MILLIS)
        ? Optional.of(new DateFormat(pattern, formatter))
        : Optional.empty();
  }

  /**
   * Tries a single value. Only for a type of the JDK's, where none of the application's code runs.
   */
  boolean reads(JsonValue value, Class<?> type) {
    try {
      jsonb.fromJson(value.toString(), type);
      return true;
    } catch (RuntimeException refused) {
      return false;
    }
  }

  /** Whether Yasson reads this class by its own rules, and has no way to fill the property. */
  boolean ignores(Class<?> bean, String property) {
    if (root(bean).equals(Slot.UNKNOWN)
        || bean.isRecord()
        || Members.call(customizationOf(bean), "getCreator").isPresent()) {
      return false;
    }
    return Arrays.stream(array(Members.call(modelOf(bean), "getSortedProperties")))
        .filter(model -> Internals.invoke(model, "getPropertyName").equals(property))
        .noneMatch(model -> Internals.invoke(model, "isWritable").equals(true));
  }

  private Map<String, Slot> membersOf(Class<?> bean) {
    Map<String, Slot> found = new HashMap<>();
    Object customization = customizationOf(bean);
    if (bean.isInterface() || bean.getClassLoader() == null) {
      return found;
    }
    for (Object property : array(Members.call(modelOf(bean), "getSortedProperties"))) {
      if (Internals.invoke(property, "isWritable").equals(true)) {
        add(found, property, "getReadName", "getPropertyDeserializationType");
      }
    }
    for (Object parameter : array(Members.call(customization, "getCreator", "getParams"))) {
      add(found, parameter, "getName", "getType");
    }
    return found;
  }

  private void add(Map<String, Slot> found, Object member, String name, String type) {
    found.put(
        key((String) Internals.invoke(member, name)),
        slot((Type) Internals.invoke(member, type), Internals.invoke(member, "getCustomization")));
  }

  private Slot slot(Type type, @Nullable Object customization) {
    Object matcher = Internals.invoke(context, "getComponentMatcher");
    Object mapped = Internals.get(config, "getUserTypeMapping");
    boolean readByApplication =
        Stream.of("getDeserializerBinding", "getDeserializeAdapterBinding")
                .anyMatch(
                    binding ->
                        ((Optional<?>) Internals.invoke(matcher, binding, type, customization))
                            .isPresent())
            || ((Map<?, ?>) mapped).containsKey(Types.raw(type))
            || Members.call(customization, "getDeserializeNumberFormatter").isPresent();
    return readByApplication || type instanceof TypeVariable
        ? Slot.UNKNOWN
        : new Slot(type, customization);
  }

  private Object modelOf(Class<?> type) {
    return Internals.invoke(
        Internals.get(context, "getMappingContext"), "getOrCreateClassModel", type);
  }

  private Object customizationOf(Class<?> type) {
    return Internals.invoke(modelOf(type), "getClassCustomization");
  }

  private String key(String name) {
    return ignoresCase ? name.toLowerCase(Locale.ROOT) : name;
  }

  private static Object[] array(Optional<Object> found) {
    return (Object[]) found.orElse(new Object[0]);
  }
}
