package dev.catchment.internal.input;

import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.ws.rs.ext.Providers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Yasson, the JSON-B of most servers. It has one exception class, so its messages have to be read.
 */
public final class Yasson {
  static final String INTERNAL = "org.eclipse.yasson.internal.";

  private static final Set<String> READERS =
      Set.of(
          "org.jboss.resteasy.plugins.providers.jsonb.JsonBindingProvider",
          "org.glassfish.jersey.jsonb.internal.JsonBindingProvider",
          "io.openliberty.restfulWS30.jsonb20provider.JsonBProvider");
  private static final Pattern PROPERTY =
      Pattern.compile("Unable to deserialize property '(.*?)' because of: ");

  /**
   * Yasson finds these faults only once it has a value to read, and so outside {@link
   * Readers#BUILDING}.
   */
  private static final List<String> BAD_CLASS =
      List.of("Cannot create instance of a class", "Cannot infer a type for unmarshalling");

  /** By class, and not by {@code Jsonb}: an application may make a new one for each request. */
  private final Map<Class<?>, YassonModel> models = new ConcurrentHashMap<>();

  private @Nullable Jsonb plain;

  /** Whether the message says that the application's class cannot be read. */
  static boolean isAboutClass(Throwable exception) {
    return BAD_CLASS.stream().anyMatch(start -> Frames.says(exception, start, INTERNAL));
  }

  /** Each cause names one property on the way to the bad value, and no index or key. */
  static Optional<String> property(Throwable exception) {
    Matcher matcher = PROPERTY.matcher(Causes.message(exception));
    return matcher.lookingAt() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  /** The name by the application's naming strategy, if its {@code Jsonb} is Yasson's. */
  static Optional<String> translate(Class<?> owner, String property, Providers providers) {
    Optional<Jsonb> jsonb = JsonProviders.jsonb(owner, providers);
    return jsonb.isEmpty()
        ? Optional.empty() // before a lambda links against an API that may be absent
        : namingStrategy(jsonb.get()).map(strategy -> strategy.translateName(property));
  }

  /** Whether Yasson reads the class, and never fills the property. */
  public boolean ignores(Class<?> owner, Members.Property property, Providers providers) {
    boolean reads = JsonProviders.reader(owner, providers).filter(Yasson::isReader).isPresent();
    try {
      return reads && model(owner, providers).ignores(owner, property.name());
    } catch (RuntimeException anotherJsonb) {
      return false;
    }
  }

  /** Whether this is the runtime's own reader for JSON-B. */
  static boolean isReader(Object reader) {
    return READERS.contains(reader.getClass().getName());
  }

  /** Throws {@link IllegalStateException} for another implementation of JSON-B. */
  YassonModel model(Class<?> type, Providers providers) {
    Jsonb jsonb = JsonProviders.jsonb(type, providers).orElseGet(this::plain);
    YassonModel model = models.get(type);
    if (model == null || !model.isOf(jsonb)) {
      model = new YassonModel(jsonb);
      models.put(type, model);
    }
    return model;
  }

  /** What a runtime reads with where the application configures nothing. */
  private synchronized Jsonb plain() {
    if (plain == null) {
      plain = JsonbBuilder.create();
    }
    return plain;
  }

  /** JSON-B has no way to ask an instance for its configuration. */
  private static Optional<PropertyNamingStrategy> namingStrategy(Jsonb jsonb) {
    try {
      return Members.call(
              Internals.field(jsonb, "jsonbContext"),
              "getConfigProperties",
              "getPropertyNamingStrategy")
          .map(PropertyNamingStrategy.class::cast);
    } catch (RuntimeException otherImplementation) {
      return Optional.empty();
    }
  }
}
