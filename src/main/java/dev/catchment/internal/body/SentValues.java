package dev.catchment.internal.body;

import dev.catchment.internal.input.ErrorLocation;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Traces a value that was refused somewhere else back to the member of the body that had it. It
 * serves one failure.
 */
public final class SentValues {
  private final Values values = new Values();
  private final BodyMembers members;
  private final BodyPaths paths;
  private final MemberIndex index;

  // These caches keep the cost linear when a failure has a violation for each member.
  private final Map<String, Map<String, List<SentMember>>> byPropertyAndValue = new HashMap<>();
  private final IdentityHashMap<List<SentMember>, List<ErrorLocation>> locations =
      new IdentityHashMap<>();
  private final Map<Class<?>, Set<String>> related = new HashMap<>();

  public SentValues(Request request, ApplicationCode applicationCode, BodyMembers.Memory memory) {
    this.members = new BodyMembers(request, memory);
    this.paths = new BodyPaths(request, members);
    this.index = new MemberIndex(request, applicationCode, members, values);
  }

  /**
   * The one member that is this very object, or else that stands for the property and has an equal
   * value.
   */
  public Optional<ErrorLocation> trace(@Nullable Object value, Class<?> owner, String property) {
    List<SentMember> fitting = index.withIdentity(value);
    String key = fitting.isEmpty() ? values.key(value) : Values.NO_KEY;
    if (!key.equals(Values.NO_KEY)) {
      fitting =
          byPropertyAndValue
              .computeIfAbsent(
                  owner.getName() + "." + property,
                  first ->
                      candidatesFor(owner, namesOf(owner, property))
                          .collect(Collectors.groupingBy(member -> values.key(member.value()))))
              .getOrDefault(key, List.of());
    }
    List<ErrorLocation> found = locations.computeIfAbsent(fitting, all -> locate(all.stream()));
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /**
   * The property's name in Java and on the wire, in {@linkplain Names#comparable comparable} form.
   */
  public List<String> namesOf(Class<?> owner, String property) {
    return Stream.of(property, members.of(owner, property).named().name())
        .map(Names::comparable)
        .toList();
  }

  /**
   * The members that may stand for a property of the class, by one of these names. The class is
   * {@code Object} if it is not known. A member may come more than once.
   */
  public Stream<SentMember> candidatesFor(Class<?> owner, Collection<String> names) {
    return names.stream()
        .distinct()
        .flatMap(
            name ->
                index.named(name).stream()
                    .filter(
                        member ->
                            member.qualifiedNames().contains(name)
                                || !belongsElsewhere(member, owner)));
  }

  /**
   * If a player has a team, then {@code team.name} in the body is not that player's {@code name}.
   */
  private boolean belongsElsewhere(SentMember member, Class<?> owner) {
    Object holder = member.owner().object();
    return related.computeIfAbsent(owner, SentValues::namesOfRelated).contains(member.outer())
        || (!owner.isInstance(holder)
            && Members.hasAnnotation(holder.getClass(), "jakarta.persistence.Entity"));
  }

  /**
   * The names under which a body holds the objects that the class refers to. A list of the class's
   * own kind is left out, because one of its elements may be the object that was refused.
   */
  private static Set<String> namesOfRelated(Class<?> owner) {
    return Members.fields(owner).stream()
        .filter(field -> Types.element(field.getGenericType()) != owner)
        .map(field -> Names.comparable(field.getName()))
        .collect(Collectors.toSet());
  }

  /**
   * The locations of the candidates that a client can send. It gives at most two, since a second
   * one already makes the answer ambiguous.
   */
  public List<ErrorLocation> locate(Stream<SentMember> candidates) {
    return candidates.flatMap(member -> locate(member).stream()).distinct().limit(2).toList();
  }

  private Optional<ErrorLocation> locate(SentMember member) {
    List<PathStep> steps = new ArrayList<>(member.owner().steps());
    steps.add(member.step());
    return paths.follow(Object.class, steps, null).map(end -> ErrorLocation.about(end.path()));
  }
}
