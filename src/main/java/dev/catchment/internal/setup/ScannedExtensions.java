package dev.catchment.internal.setup;

import dev.catchment.ErrorListener;
import dev.catchment.ExceptionFilter;
import dev.catchment.RethrowException;
import dev.catchment.internal.pipeline.Beans;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.runtime.Wrappers;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Members;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The filters and listeners that are no CDI beans, for lack of a scope or of CDI. Each class gets
 * one instance, which stops running when an {@code Application}'s builder registers that class.
 */
record ScannedExtensions(
    Set<Class<?>> classes,
    List<RegisteredFilter> filters,
    Supplier<List<ErrorListener>> listeners) {
  static final Comparator<Class<?>> ORDER =
      Comparator.<Class<?>>comparingInt(
              type -> RegisteredFilter.priorityOf(List.of(type.getAnnotations())))
          .thenComparing(Class::getName);

  static ScannedExtensions of(Deployment deployment, Beans beans, Wrappers wrappers) {
    Set<Class<?>> classes = new HashSet<>();
    List<RegisteredFilter> filters = new ArrayList<>();
    Map<Class<?>, ErrorListener> listeners = new LinkedHashMap<>();
    for (Class<?> type : deployment.scanned().stream().sorted(ORDER).toList()) {
      boolean filter = ExceptionFilter.class.isAssignableFrom(type);
      // A listener turns the default log off, so it has to ask for that.
      boolean listener =
          ErrorListener.class.isAssignableFrom(type) && type.isAnnotationPresent(Provider.class);
      try {
        if ((filter || listener) && isCandidate(type) && !beans.decidesOn(type)) {
          Object instance = beans.create(type);
          classes.add(type);
          if (filter) {
            filters.add(filter(type, instance, deployment));
          }
          if (listener) {
            listeners.put(type, (ErrorListener) instance);
          }
        }
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        deployment.warn(
            (filter ? "The filter " : "The listener ")
                + type.getName()
                + " cannot be created and does not run: "
                + Causes.describe(wrappers.unwrap(e)));
      }
    }
    return new ScannedExtensions(
        classes,
        filters,
        listeners.isEmpty()
            ? List::of
            : () ->
                listeners.entrySet().stream()
                    .filter(entry -> deployment.scanned().contains(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .toList());
  }

  /** Any other class needs code of the application's to make it, which then also registers it. */
  private static boolean isCandidate(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !Modifier.isAbstract(type.getModifiers())
        && type.getTypeParameters().length == 0
        && Arrays.stream(type.getConstructors())
            .anyMatch(
                constructor ->
                    constructor.getParameterCount() == 0
                        || Members.hasAnnotation(constructor, "jakarta.inject.Inject"));
  }

  @SuppressWarnings("unchecked") // the chain gives it only exceptions of its type
  private static RegisteredFilter filter(Class<?> type, Object instance, Deployment deployment) {
    ExceptionFilter<Throwable> filter =
        source -> {
          if (!deployment.scanned().contains(type)) {
            throw new RethrowException();
          }
          return ((ExceptionFilter<Throwable>) instance).process(source);
        };
    return RegisteredFilter.asDeclaredBy(type, filter);
  }
}
