package dev.catchment.internal.validation;

import dev.catchment.internal.input.JsonNames;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.spi.Code;
import dev.catchment.internal.spi.JsonLibrary;
import dev.catchment.internal.spi.Vendors;
import dev.catchment.internal.support.reflect.Members;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the reader of the request's body makes of each property. It serves one failure. */
final class BodyMembers {
  /**
   * One property of one class.
   *
   * @param isIgnored whether no client can send it, because the reader never fills it. A getter
   *     without a field is not ignored: it is worked out from what the client has sent.
   * @param isReadByApplication whether the application's own code reads it, and so may fill
   *     anything inside it
   * @param unwrapping present if it has no name of its own in the body
   */
  record Member(
      JsonNames.Named named,
      @Nullable Field field,
      boolean isIgnored,
      boolean isReadByApplication,
      Optional<JsonLibrary.Affixes> unwrapping) {}

  /** What earlier failures have found out, which takes much reflection. */
  static final class Memory {
    private record Key(Class<?> owner, String syntax) {}

    private record Known(Optional<Object> configuration, Map<String, Member> members) {}

    private final Map<Key, Known> known = new ConcurrentHashMap<>();

    /** An application may configure its reader otherwise for each request. */
    private Map<String, Member> of(Class<?> owner, String syntax, Optional<Object> configuration) {
      return known
          .merge(
              new Key(owner, syntax),
              new Known(configuration, new ConcurrentHashMap<>()),
              (earlier, now) -> earlier.configuration().equals(configuration) ? earlier : now)
          .members();
    }
  }

  private final @Nullable Providers providers;
  private final String syntax;
  private final JsonNames names;
  private final Vendors vendors;
  private final Memory memory;
  private final Map<Class<?>, Map<String, Member>> remembered = new HashMap<>();

  /**
   * Only fields go on to the memory: a validator can name any property, also by the client's text.
   */
  private final Map<List<Object>, Member> found = new HashMap<>();

  BodyMembers(Request request, Vendors vendors, Memory memory) {
    String type = String.valueOf(request.header("Content-Type")).toLowerCase(Locale.ROOT);
    this.providers = request.providers().orElse(null);
    this.syntax = type.contains("xml") ? "xml" : type.contains("json") ? "json" : "";
    this.names = new JsonNames(request, vendors);
    this.vendors = vendors;
    this.memory = providers == null ? new Memory() : memory;
  }

  Member of(Class<?> owner, String property) {
    Map<String, Member> known =
        remembered.computeIfAbsent(owner, type -> memory.of(type, syntax, configuration(type)));
    Member member = known.get(property);
    if (member == null) {
      member = found.computeIfAbsent(List.of(owner, property), key -> describe(owner, property));
      if (member.field() != null) {
        known.put(property, member);
      }
    }
    return member;
  }

  private Optional<Object> configuration(Class<?> owner) {
    return Optional.ofNullable(providers)
        .flatMap(
            all -> vendors.first(JsonLibrary.class, library -> library.configuration(owner, all)));
  }

  private Member describe(Class<?> owner, String name) {
    Members.Property property = Members.property(owner, name);
    Field field = Members.field(owner, name).orElse(null);
    return new Member(
        names.of(owner, name),
        field,
        field != null && isIgnored(owner, property),
        isReadByApplication(owner, property),
        Optional.ofNullable(providers)
            .filter(all -> syntax.equals("json"))
            .flatMap(
                all ->
                    vendors.first(
                        JsonLibrary.class, library -> library.unwrapping(owner, property, all))));
  }

  private boolean isReadByApplication(Class<?> owner, Members.Property property) {
    return Stream.concat(property.annotations().stream(), Stream.of(owner.getAnnotations()))
        .anyMatch(a -> vendors.places(Code.CUSTOM_READING).contains(a.annotationType().getName()));
  }

  private boolean isIgnored(Class<?> owner, Members.Property property) {
    if (syntax.equals("xml")) {
      return property.annotations().stream()
          .anyMatch(a -> a.annotationType().getSimpleName().equals("XmlTransient"));
    }
    return providers != null
        && syntax.equals("json")
        && vendors.any(JsonLibrary.class, library -> library.ignores(owner, property, providers));
  }
}
