package dev.catchment.internal.body;

import dev.catchment.internal.input.Jackson;
import dev.catchment.internal.input.Johnzon;
import dev.catchment.internal.input.JsonNames;
import dev.catchment.internal.input.JsonProviders;
import dev.catchment.internal.input.Yasson;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.support.reflect.Members;
import jakarta.ws.rs.ext.Providers;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the reader of the request's body makes of each property. It serves one failure. */
public final class BodyMembers {
  /** The annotations that have the application's own code read a value. */
  private static final Set<String> CUSTOM_READING =
      Set.of(
          "jakarta.json.bind.annotation.JsonbTypeAdapter",
          "jakarta.json.bind.annotation.JsonbTypeDeserializer",
          Jackson.V2 + "databind.annotation.JsonDeserialize",
          Jackson.V3 + "databind.annotation.JsonDeserialize",
          "jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter");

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
      Optional<Jackson.Affixes> unwrapping) {}

  /** What earlier failures have found out, which takes much reflection. */
  public static final class Memory {
    private record Key(Class<?> owner, String syntax) {}

    private record Known(Optional<Object> configuration, Map<String, Member> members) {}

    private final Map<Key, Known> known = new ConcurrentHashMap<>();
    private final Yasson yasson;

    public Memory(Yasson yasson) {
      this.yasson = yasson;
    }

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
  private final Memory memory;
  private final Map<Class<?>, Map<String, Member>> remembered = new HashMap<>();

  /**
   * Only fields go on to the memory: a validator can name any property, also by the client's text.
   */
  private final Map<List<Object>, Member> found = new HashMap<>();

  public BodyMembers(Request request, Memory memory) {
    String type = String.valueOf(request.header("Content-Type")).toLowerCase(Locale.ROOT);
    this.providers = request.providers().orElse(null);
    this.syntax = type.contains("xml") ? "xml" : type.contains("json") ? "json" : "";
    this.names = new JsonNames(request);
    this.memory = providers == null ? new Memory(memory.yasson) : memory;
  }

  /** Whether the body is JSON or XML. A form, for one, has no members to point at. */
  boolean hasKnownSyntax() {
    return !syntax.isEmpty();
  }

  Member of(Class<?> owner, String property) {
    Map<String, Member> known =
        remembered.computeIfAbsent(
            owner,
            type ->
                memory.of(
                    type,
                    syntax,
                    Optional.ofNullable(providers)
                        .map(all -> JsonProviders.configuration(type, all))));
    Member member = known.get(property);
    if (member == null) {
      member = found.computeIfAbsent(List.of(owner, property), key -> describe(owner, property));
      if (member.field() != null) {
        known.put(property, member);
      }
    }
    return member;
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
            .flatMap(all -> Jackson.reading(owner, all))
            .flatMap(jackson -> jackson.unwrapping(property)));
  }

  private static boolean isReadByApplication(Class<?> owner, Members.Property property) {
    return Stream.concat(property.annotations().stream(), Stream.of(owner.getAnnotations()))
        .anyMatch(a -> CUSTOM_READING.contains(a.annotationType().getName()));
  }

  private boolean isIgnored(Class<?> owner, Members.Property property) {
    if (syntax.equals("xml")) {
      return property.annotations().stream()
          .anyMatch(a -> a.annotationType().getSimpleName().equals("XmlTransient"));
    }
    return providers != null
        && syntax.equals("json")
        && Jackson.reading(owner, providers)
            .map(jackson -> jackson.ignores(property))
            .orElseGet(
                () ->
                    memory.yasson.ignores(owner, property, providers)
                        || Johnzon.ignores(owner, property, providers));
  }
}
