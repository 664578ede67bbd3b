package dev.catchment.internal.validation;

import dev.catchment.internal.body.BodyObjects;
import dev.catchment.internal.body.BodyObjects.Found;
import dev.catchment.internal.support.reflect.Members;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the objects of the body that a copy may have been made from, as {@code merge} makes one. It
 * serves one failure, and gives up once its searches outgrow the body and the violations.
 */
final class Originals {
  private static final int TRIES_EACH = 20;
  private static final Set<String> ASSIGNED =
      Set.of("jakarta.persistence.Version", "jakarta.persistence.GeneratedValue");

  /** The objects that have simple values in just these fields, by the hash of those values. */
  private record Shape(List<Field> sent, Map<Integer, Deque<Found>> byHash) {}

  /** The body's objects of one class. The shapes with the most fields come first. */
  private record OfClass(List<Found> all, List<Field> fields, List<Shape> shapes) {}

  private final BodyObjects objects;
  private final Map<Class<?>, OfClass> classes = new HashMap<>();
  private final IdentityHashMap<Object, Optional<Found>> likeliest = new IdentityHashMap<>();
  private long tries;

  Originals(BodyObjects objects) {
    this.objects = objects;
  }

  /**
   * The first answer about an object of the copy's class. The likeliest original is asked first.
   */
  <T> Optional<T> search(Object copy, Function<Found, Optional<T>> question) {
    OfClass candidates = classes.computeIfAbsent(copy.getClass(), this::index);
    tries += TRIES_EACH;
    Optional<T> answer =
        likeliest
            .computeIfAbsent(copy, first -> withSameValues(copy, candidates))
            .flatMap(question);
    for (int i = 0; answer.isEmpty() && i < candidates.all().size() && mayTry(); i++) {
      answer = question.apply(candidates.all().get(i));
    }
    return answer;
  }

  /** Whether the last search ended before it had seen every candidate. */
  boolean hasGivenUp() {
    return tries <= 0;
  }

  /** Whether the copy has each simple value of the original, but for what a provider assigns. */
  boolean isCopy(Object original, Object copy) {
    return sent(original, classes.computeIfAbsent(copy.getClass(), this::index).fields()).stream()
        .allMatch(field -> Members.read(original, field).equals(Members.read(copy, field)));
  }

  private boolean mayTry() {
    return --tries > 0;
  }

  /** Equal originals take turns, so that each copy gets another. */
  private Optional<Found> withSameValues(Object copy, OfClass candidates) {
    for (int i = 0; i < candidates.shapes().size() && mayTry(); i++) {
      Shape shape = candidates.shapes().get(i);
      Deque<Found> equal = shape.byHash().get(hash(copy, shape.sent()));
      if (equal != null) {
        equal.addLast(equal.removeFirst());
        return Optional.of(equal.getLast());
      }
    }
    return Optional.empty();
  }

  private OfClass index(Class<?> type) {
    List<Found> all =
        objects.all().stream().filter(found -> found.object().getClass() == type).toList();
    List<Field> fields =
        objects.fieldsOf(type).stream()
            .filter(field -> Stream.of(field.getAnnotations()).noneMatch(Originals::isAssigned))
            .toList();
    Map<List<Field>, Shape> shapes = new LinkedHashMap<>();
    for (Found found : all) {
      Shape shape =
          shapes.computeIfAbsent(
              sent(found.object(), fields), sent -> new Shape(sent, new HashMap<>()));
      shape
          .byHash()
          .computeIfAbsent(hash(found.object(), shape.sent()), first -> new ArrayDeque<>(1))
          .add(found);
    }
    tries += (long) TRIES_EACH * all.size();
    return new OfClass(
        all,
        fields,
        shapes.values().stream()
            .sorted(Comparator.comparingInt(shape -> -shape.sent().size()))
            .toList());
  }

  private List<Field> sent(Object original, List<Field> fields) {
    List<Field> sent = new ArrayList<>();
    for (Field field : fields) {
      Object value = Members.read(original, field).orElse(null);
      if (value != null && !objects.isComposite(value)) {
        sent.add(field);
      }
    }
    return sent;
  }

  private static int hash(Object object, List<Field> fields) {
    int hash = 0;
    for (Field field : fields) {
      hash = 31 * hash + Members.read(object, field).hashCode();
    }
    return hash;
  }

  private static boolean isAssigned(Annotation annotation) {
    return ASSIGNED.contains(annotation.annotationType().getName());
  }
}
