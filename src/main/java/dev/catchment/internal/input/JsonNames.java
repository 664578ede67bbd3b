package dev.catchment.internal.input;

import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.reflect.CreatorParameters;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Members.Property;
import dev.catchment.internal.support.reflect.Types;
import dev.catchment.internal.support.text.Text;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names that a client writes for Java properties. One instance serves one failure. */
public final class JsonNames {

  /** A property with its name in JSON. */
  public record Named(String name, Type type) {}

  private final Request request;

  private final Map<String, Named> known = new HashMap<>();
  private final Map<Class<?>, List<Property>> properties = new HashMap<>();

  public JsonNames(Request request) {
    this.request = request;
  }

  public Named of(Class<?> owner, String property) {
    return known.computeIfAbsent(
        owner.getName() + "." + property,
        key -> {
          Property found = Members.property(owner, property);
          return new Named(name(owner, found), found.type());
        });
  }

  private String name(Class<?> owner, Property property) {
    Optional<Providers> providers = request.providers();
    return providers
        .flatMap(all -> Jackson.reading(owner, all))
        .map(jackson -> jackson.nameOf(property))
        .or(() -> CreatorParameters.nameOf(owner, property.name(), Members.JSONB_PROPERTY))
        .or(property::jsonbName)
        .or(() -> providers.flatMap(all -> Yasson.translate(owner, property.name(), all)))
        .or(() -> providers.flatMap(all -> Johnzon.translate(owner, property.name(), all)))
        .orElse(property.name());
  }

  /**
   * A path that names the properties on the way to a bad value, but no index or map key, is true
   * only as far as the first list or map.
   */
  List<String> upToFirstContainer(Type root, List<String> names) {
    List<String> path = new ArrayList<>();
    Type owner = root;
    for (String name : names) {
      if (!isBean(owner)) {
        break;
      }
      path.add(name);
      owner = memberType(owner, name).orElse(Object.class);
    }
    return path;
  }

  /** The path for the log, with {@code *} for each name that the client has made up. */
  List<String> withoutKeys(Type root, List<String> path) {
    List<String> declared = new ArrayList<>();
    Type owner = root;
    for (String step : path) {
      Class<?> raw = Types.raw(owner);
      Optional<Type> member = isBean(owner) ? memberType(owner, step) : Optional.empty();
      boolean index = raw.isArray() || Collection.class.isAssignableFrom(raw);
      declared.add(member.isPresent() || (index && Text.isDigits(step, 0)) ? step : "*");
      owner = member.orElse(Types.element(owner));
    }
    return declared;
  }

  private static boolean isBean(Type type) {
    Class<?> raw = Types.raw(type);
    return !raw.isArray() && !raw.getName().startsWith("java.") && !Map.class.isAssignableFrom(raw);
  }

  private Optional<Type> memberType(Type owner, String name) {
    Class<?> raw = Types.raw(owner);
    return properties.computeIfAbsent(raw, Members::properties).stream()
        .map(property -> of(raw, property.name()))
        .filter(named -> named.name().equalsIgnoreCase(name))
        .findFirst()
        .map(named -> Types.resolve(owner, named.type()));
  }
}
