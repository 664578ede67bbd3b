package dev.catchment.internal.body;

import dev.catchment.internal.body.BodyObjects.Found;
import dev.catchment.internal.request.Request;
import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Members;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The members of a body, by their names and by the identity of their values. It serves one failure.
 */
final class MemberIndex {
  static final int MAX_MEMBERS = 100_000;

  private final IdentityHashMap<Object, List<SentMember>> byIdentity = new IdentityHashMap<>();
  private final Map<String, List<SentMember>> byName = new HashMap<>();
  private final BodyObjects objects;
  private final BodyMembers members;
  private final Values values;
  private int count;

  MemberIndex(
      Request request, ApplicationCode applicationCode, BodyMembers members, Values values) {
    this.objects =
        new BodyObjects(
            members.hasKnownSyntax() ? request.body() : null, applicationCode, MAX_MEMBERS);
    this.members = members;
    this.values = values;
    Optional<Class<?>> resource = request.resource().map(ResourceInfo::getResourceClass);
    Map<Class<?>, Boolean> libraries = new HashMap<>();
    Set<Found> closed = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Found owner : objects.all()) {
      // The fields of a library's tree, such as a JsonNode, are not the members of the body.
      boolean isLibrary =
          !BodyObjects.isContainer(owner.object())
              && libraries.computeIfAbsent(
                  owner.object().getClass(),
                  type ->
                      resource
                          .filter(own -> applicationCode.isLibrary(type.getName(), own))
                          .isPresent());
      boolean isSkipped = isLibrary || closed.contains(owner.parent());
      if (!isSkipped) {
        addMembersOf(owner);
      }
      if (isSkipped || isReference(owner)) {
        closed.add(owner);
      }
    }
    if (objects.isTooLarge() || count > MAX_MEMBERS) {
      // A member that was not seen might fit as well as one that was.
      byIdentity.clear();
      byName.clear();
    }
  }

  List<SentMember> withIdentity(@Nullable Object value) {
    return byIdentity.getOrDefault(value, List.of());
  }

  List<SentMember> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /**
   * An application puts a stored entity in the place of a reference, and what that one holds was
   * never sent.
   */
  private boolean isReference(Found found) {
    Found parent = found.parent();
    String property = found.step().property();
    Field field =
        parent == null || property == null
            ? null
            : members.of(parent.object().getClass(), property).field();
    return field != null && Members.hasAnnotation(field, "jakarta.persistence.ManyToOne");
  }

  private void addMembersOf(Found owner) {
    String outer = nameOf(owner);
    objects.forEachMember(
        owner.object(),
        (step, value) -> {
          if (++count <= MAX_MEMBERS) {
            add(new SentMember(owner, step, outer, nameIn(owner, step), values.plain(value)));
          }
        });
  }

  private void add(SentMember member) {
    Set<String> names = new HashSet<>(member.qualifiedNames());
    names.add(member.own());
    String property = member.step().property();
    if (property != null) {
      names.add(
          Names.comparable(
              members.of(member.owner().object().getClass(), property).named().name()));
    }
    names.remove("");
    names.forEach(name -> byName.computeIfAbsent(name, first -> new ArrayList<>(1)).add(member));
    if (Values.hasIdentity(member.value(), objects)) {
      byIdentity.computeIfAbsent(member.value(), first -> new ArrayList<>(1)).add(member);
    }
  }

  /** An object in a list has the name of that list. */
  private static String nameOf(Found found) {
    Found parent = found.parent();
    if (parent == null) {
      return "";
    }
    String name = nameIn(parent, found.step());
    return name.isEmpty() && parent.parent() != null
        ? nameIn(parent.parent(), parent.step())
        : name;
  }

  private static String nameIn(Found owner, PathStep step) {
    Object name = owner.object() instanceof Map ? step.position() : step.property();
    return Values.text(name).map(Names::comparable).orElse("");
  }
}
