package dev.catchment.internal.body;

import dev.catchment.internal.runtime.ApplicationCode;
import dev.catchment.internal.support.reflect.Members;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects that a body was read into, each with the way to it. It serves one failure. */
public final class BodyObjects {

  /** An object, and its place in its parent. */
  public record Found(Object object, @Nullable Found parent, PathStep step) {
    public List<PathStep> steps() {
      Deque<PathStep> steps = new ArrayDeque<>();
      for (Found found = this; found.parent != null; found = found.parent) {
        steps.addFirst(found.step);
      }
      return List.copyOf(steps);
    }
  }

  private final IdentityHashMap<Object, Found> byIdentity = new IdentityHashMap<>();
  private final Map<Class<?>, List<Field>> fields = new HashMap<>();
  private final List<Found> all = new ArrayList<>();
  private final Function<Class<?>, List<Field>> findFields;
  private final @Nullable Object body;
  private final int maxObjects;
  private int opened;

  public BodyObjects(@Nullable Object body, ApplicationCode applicationCode, int maxObjects) {
    this.maxObjects = maxObjects;
    this.findFields =
        type ->
            !Enum.class.isAssignableFrom(type) && applicationCode.contains(type)
                ? Members.fields(type)
                : List.of();
    this.body = content(body);
  }

  /** This very object. Strings and numbers are shared, so they are never found. */
  public Optional<Found> find(@Nullable Object wanted) {
    if (all.isEmpty()) {
      add(body, null, PathStep.element(null));
    }
    while (!byIdentity.containsKey(wanted) && opened < all.size()) {
      open(all.get(opened++));
    }
    return Optional.ofNullable(byIdentity.get(wanted));
  }

  /** All that there are, unless the body {@link #isTooLarge}. */
  public List<Found> all() {
    find(null);
    return all;
  }

  public boolean isTooLarge() {
    return all.size() == maxObjects;
  }

  private void open(Found owner) {
    forEachMember(owner.object(), (step, value) -> add(value, owner, step));
  }

  /** Gives each field, entry or element of an object, and the content of an {@code Optional}. */
  void forEachMember(Object object, BiConsumer<PathStep, @Nullable Object> action) {
    if (object instanceof Map<?, ?> map) {
      map.forEach((key, value) -> action.accept(PathStep.element(key), content(value)));
    } else if (object instanceof Collection<?> || object instanceof Object[]) {
      Collection<?> elements =
          object instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) object;
      int index = 0;
      for (Object element : elements) {
        action.accept(
            PathStep.element(elements instanceof List ? index++ : null), content(element));
      }
    } else {
      for (Field field : fieldsOf(object.getClass())) {
        action.accept(
            PathStep.property(field.getName()), content(Members.read(object, field).orElse(null)));
      }
    }
  }

  static @Nullable Object content(@Nullable Object value) {
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  private void add(@Nullable Object object, @Nullable Found parent, PathStep step) {
    if (object != null && all.size() < maxObjects && isComposite(object) && isLoaded(object)) {
      Found found = new Found(object, parent, step);
      if (byIdentity.putIfAbsent(object, found) == null) {
        all.add(found);
      }
    }
  }

  public boolean isComposite(Object value) {
    return isContainer(value) || !fieldsOf(value.getClass()).isEmpty();
  }

  static boolean isContainer(Object value) {
    return value instanceof Map || value instanceof Collection || value instanceof Object[];
  }

  /** To look into a lazy collection of Hibernate or EclipseLink would run a query. */
  static boolean isLoaded(Object object) {
    return !(object instanceof Map || object instanceof Collection)
        || object.getClass().getClassLoader() == null
        || Stream.of("wasInitialized", "isInstantiated")
            .noneMatch(question -> Members.call(object, question).equals(Optional.of(false)));
  }

  public List<Field> fieldsOf(Class<?> type) {
    return fields.computeIfAbsent(type, findFields);
  }
}
