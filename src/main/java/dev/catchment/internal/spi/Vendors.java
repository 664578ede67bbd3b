package dev.catchment.internal.spi;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.request.Parameter;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a question to all vendors at once, so that no other class has to name one. */
public final class Vendors {
  private final List<Vendor> all;
  private final Map<Class<?>, List<?>> byType = new ConcurrentHashMap<>();
  private final Catalog catalog = new Catalog();

  /** Where several have an answer, the first decides. */
  public Vendors(List<Vendor> all) {
    this.all = List.copyOf(all);
    Standards.describe(catalog);
    all.forEach(vendor -> vendor.describe(catalog));
  }

  public boolean is(Throwable exception, Meaning meaning) {
    Predicate<Throwable> test = catalog.tests.get(meaning);
    return Types.isA(exception, classes(meaning)) || (test != null && test.test(exception));
  }

  public Set<String> classes(Meaning meaning) {
    return catalog.classes.getOrDefault(meaning, Set.of());
  }

  public List<String> places(Code code) {
    return catalog.places.getOrDefault(code, List.of());
  }

  /** Whether the exception was made in that code, or in what it called. */
  public boolean isUnder(Throwable exception, Code code) {
    return Frames.isUnder(exception, places(code));
  }

  /** Whether the exception was made in that code itself. */
  public boolean isFrom(Throwable exception, Code code) {
    return Frames.isFrom(exception, places(code));
  }

  /** By the nearest class of the exception. */
  public Optional<Kind> kindOf(Throwable exception) {
    Kind kind = null;
    for (Class<?> type = exception.getClass();
        type != null && kind == null;
        type = type.getSuperclass()) {
      kind = catalog.kindsByClass.get(type.getName());
    }
    return Optional.ofNullable(kind);
  }

  /** By a cell of {@link Catalog#addStates}. */
  public Optional<Kind> kindOf(String state) {
    return Optional.ofNullable(catalog.kindsByState.get(state));
  }

  public List<Pattern> constraintNames() {
    return catalog.constraintNames;
  }

  /** Empty unless this is the runtime's exception for a parameter that it could not convert. */
  public Optional<Parameter> badParameter(Throwable exception) {
    return exception instanceof WebApplicationException
        ? first(RestRuntime.class, runtime -> runtime.badParameter(exception))
        : Optional.empty();
  }

  /** The 4xx that a server would answer this exception of its own with. */
  public Optional<Integer> clientErrorStatus(Throwable exception) {
    return first(Vendor.class, vendor -> vendor.clientErrorStatus(exception))
        .filter(status -> status / 100 == 4 && !isUnder(exception, Code.CLIENT));
  }

  public <V> Stream<V> all(Class<V> type) {
    return of(type).stream();
  }

  /** Whether any vendor of this type says yes. */
  public <V> boolean any(Class<V> type, Predicate<V> question) {
    for (V vendor : of(type)) {
      if (question.test(vendor)) {
        return true;
      }
    }
    return false;
  }

  /** The first answer of the vendors of this type. */
  public <V, T> Optional<T> first(Class<V> type, Function<V, Optional<T>> question) {
    for (V vendor : of(type)) {
      Optional<T> answer = question.apply(vendor);
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }

  @SuppressWarnings("unchecked") // each list is kept under the type of its elements
  private <V> List<V> of(Class<V> type) {
    List<?> known = byType.get(type);
    if (known == null) {
      known = all.stream().filter(type::isInstance).toList();
      byType.put(type, known);
    }
    return (List<V>) known;
  }
}
