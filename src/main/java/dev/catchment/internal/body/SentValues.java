package dev.catchment.internal.body;

import dev.catchment.internal.body.BodyObjects.Found;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.ApplicationCode;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Traces a value that was refused somewhere else back to the member of the body that it came from.
 * It serves one failure, and looks at the body only once.
 */
public final class SentValues {
  static final int MAX_MEMBERS = 100_000;
  private static final int MAX_NAME = 128;

  /**
   * One member of the body.
   *
   * @param qualifiedName its owner's name followed by its own, as {@code teamid} for {@code
   *     team.id}
   */
  public record Sent(Found owner, PathStep step, String qualifiedName, @Nullable Object value) {
    /** Empty for null, and for a value that is not simple. */
    public Optional<String> text() {
      return Values.text(value);
    }
  }

  private final Values values = new Values();
  private final BodyMembers members;
  private final BodyPaths paths;
  private final IdentityHashMap<Object, List<Sent>> byIdentity = new IdentityHashMap<>();
  private final Map<String, List<Sent>> byName = new HashMap<>();

  // Each of many violations asks again, so the answers are kept.
  private final Map<Set<String>, Map<Optional<Object>, List<Sent>>> byNamesAndValue =
      new HashMap<>();
  private final IdentityHashMap<List<Sent>, List<List<String>>> places = new IdentityHashMap<>();

  private int count;

  public SentValues(Request request, ApplicationCode applicationCode, BodyMembers.Memory memory) {
    this.members = new BodyMembers(request, memory);
    this.paths = new BodyPaths(request, members);
    BodyObjects objects =
        new BodyObjects(
            members.hasKnownSyntax() ? request.body() : null, applicationCode, MAX_MEMBERS);
    Predicate<Class<?>> isLibrary = libraries(request, applicationCode);
    Set<Found> opaque = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Found owner : objects.all()) {
      // The fields of a library's tree, such as a JsonNode, are not the members of the body.
      if (opaque.contains(owner.parent()) || isLibrary.test(owner.object().getClass())) {
        opaque.add(owner);
      } else {
        objects.forEachMember(owner.object(), (step, value) -> index(owner, step, value));
      }
    }
    if (objects.isTooLarge() || count > MAX_MEMBERS) {
      // A member that was not seen might fit as well as one that was.
      byIdentity.clear();
      byName.clear();
    }
  }

  private static Predicate<Class<?>> libraries(Request request, ApplicationCode applicationCode) {
    Optional<Class<?>> resource = request.resource().map(ResourceInfo::getResourceClass);
    Map<Class<?>, Boolean> known = new HashMap<>();
    return type ->
        known.computeIfAbsent(
            type,
            first ->
                !type.isArray()
                    && !Map.class.isAssignableFrom(type)
                    && !Collection.class.isAssignableFrom(type)
                    && resource
                        .filter(own -> applicationCode.isLibrary(type.getName(), own))
                        .isPresent());
  }

  private void index(Found owner, PathStep step, @Nullable Object read) {
    if (++count > MAX_MEMBERS) {
      return;
    }
    String outer = owner.parent() == null ? "" : nameOf(owner.parent(), owner.step());
    String own = nameOf(owner, step);
    Sent sent = new Sent(owner, step, outer + own, values.plain(read));
    String property = step.property();
    String other =
        property != null
            ? comparable(members.of(owner.object().getClass(), property).named().name())
            : own.isEmpty() && outer.endsWith("s")
                ? outer.substring(0, outer.length() - 1)
                : own; // one of the roleIds is a roleId
    for (String name : new HashSet<>(List.of(own, other, sent.qualifiedName()))) {
      if (!name.isEmpty()) {
        byName.computeIfAbsent(name, first -> new ArrayList<>(1)).add(sent);
      }
    }
    if (!Values.isShared(sent.value())) {
      byIdentity.computeIfAbsent(sent.value(), first -> new ArrayList<>(1)).add(sent);
    }
  }

  /** An element of a list has no name of its own. */
  private static String nameOf(Found owner, PathStep step) {
    Object name = owner.object() instanceof Map ? step.position() : step.property();
    return Values.text(name).map(SentValues::comparable).orElse("");
  }

  /** The form in which names are compared, so that {@code last_name} is {@code lastName}. */
  public static String comparable(String name) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < name.length() && name.length() <= MAX_NAME; i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        letters.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return letters.toString();
  }

  /** The {@link #comparable} names that a member may have if it stands for this property. */
  public Set<String> namesOf(Class<?> owner, String property) {
    return Set.copyOf(
        List.of(comparable(property), comparable(members.of(owner, property).named().name())));
  }

  /**
   * The place of the one member that is this very object, or else that has one of the names and an
   * equal value.
   */
  public Optional<List<String>> trace(@Nullable Object value, Set<String> names) {
    List<Sent> fitting = byIdentity.get(value);
    if (fitting == null) {
      Optional<Object> key = values.key(value);
      fitting =
          key.isEmpty() ? null : byNamesAndValue.computeIfAbsent(names, this::byValue).get(key);
    }
    List<List<String>> found =
        fitting == null
            ? List.of()
            : places.computeIfAbsent(fitting, all -> placesOf(all.stream()));
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private Map<Optional<Object>, List<Sent>> byValue(Set<String> names) {
    return named(names).collect(Collectors.groupingBy(sent -> values.key(sent.value())));
  }

  /**
   * The members with one of these {@link #comparable} names. One that has several comes several
   * times.
   */
  public Stream<Sent> named(Set<String> names) {
    return names.stream().flatMap(name -> byName.getOrDefault(name, List.of()).stream());
  }

  /**
   * The places of those members that a client can send. Two are enough to show that there is not
   * just one.
   */
  public List<List<String>> placesOf(Stream<Sent> candidates) {
    return candidates.flatMap(sent -> placeOf(sent).stream()).distinct().limit(2).toList();
  }

  private Optional<List<String>> placeOf(Sent sent) {
    List<PathStep> steps = new ArrayList<>(sent.owner().steps());
    steps.add(sent.step());
    return paths.follow(Object.class, steps, null).map(BodyPaths.End::path);
  }
}
