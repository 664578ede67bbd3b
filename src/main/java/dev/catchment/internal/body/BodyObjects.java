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
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects that a body was read into, each with the way to it. It serves one failure. */
public final class BodyObjects {
  private static final int MAX_OBJECTS = 1_000_000;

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
  private int opened;

  public BodyObjects(@Nullable Object body, ApplicationCode applicationCode) {
    this.findFields =
        type ->
            !Enum.class.isAssignableFrom(type) && applicationCode.contains(type)
                ? Members.fields(type)
                : List.of();
    this.body = body;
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
    return all.size() == MAX_OBJECTS;
  }

  private void open(Found owner) {
    Object object = owner.object();
    if (object instanceof Map<?, ?> map) {
      map.forEach((key, value) -> add(value, owner, PathStep.element(key)));
    } else if (object instanceof Collection<?> || object instanceof Object[]) {
      Collection<?> elements =
          object instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) object;
      int index = 0;
      for (Object element : elements) {
        add(element, owner, PathStep.element(elements instanceof List ? index++ : null));
      }
    } else {
      for (Field field : fieldsOf(object.getClass())) {
        add(Members.read(object, field).orElse(null), owner, PathStep.property(field.getName()));
      }
    }
  }

  private void add(@Nullable Object value, @Nullable Found parent, PathStep step) {
    Object object = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    if (object != null && all.size() < MAX_OBJECTS && isComposite(object) && isLoaded(object)) {
      Found found = new Found(object, parent, step);
      if (byIdentity.putIfAbsent(object, found) == null) {
        all.add(found);
      }
    }
  }

  public boolean isComposite(Object value) {
    return value instanceof Map
        || value instanceof Collection
        || value instanceof Object[]
        || !fieldsOf(value.getClass()).isEmpty();
  }

  /** To look into a lazy collection of Hibernate or EclipseLink would run a query. */
  private static boolean isLoaded(Object object) {
    return !(object instanceof Map || object instanceof Collection)
        || object.getClass().getClassLoader() == null
        || Stream.of("wasInitialized", "isInstantiated")
            .noneMatch(question -> Members.call(object, question).equals(Optional.of(false)));
  }

  public List<Field> fieldsOf(Class<?> type) {
    return fields.computeIfAbsent(type, findFields);
  }
}
