package dev.catchment.internal.setup;

import dev.catchment.ExceptionFilter;
import dev.catchment.RethrowException;
import dev.catchment.internal.core.Beans;
import dev.catchment.internal.core.filters.RegisteredFilter;
import dev.catchment.internal.core.unwrap.Wrappers;
import dev.catchment.internal.support.reflect.Causes;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The filters that are no CDI beans, because they have no scope. Each gets one instance. */
final class Unscoped {
  private Unscoped() {}

  static List<RegisteredFilter> of(Deployment deployment, Beans beans, Wrappers wrappers) {
    List<RegisteredFilter> filters = new ArrayList<>();
    for (Class<?> type : deployment.scanned()) {
      try {
        if (isCandidate(type) && !beans.decidesOn(type)) {
          filters.add(filter(type, beans.create(type), deployment));
        }
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        deployment.warn(
            "The filter "
                + type.getName()
                + " cannot be created and does not run: "
                + Causes.describe(wrappers.unwrap(e)));
      }
    }
    return filters;
  }

  /** Any other class needs code of the application's to make it, which then also registers it. */
  private static boolean isCandidate(Class<?> type) {
    return ExceptionFilter.class.isAssignableFrom(type)
        && Modifier.isPublic(type.getModifiers())
        && !Modifier.isAbstract(type.getModifiers())
        && type.getTypeParameters().length == 0
        && Arrays.stream(type.getConstructors())
            .anyMatch(
                constructor ->
                    constructor.getParameterCount() == 0
                        || Arrays.stream(constructor.getAnnotations())
                            .anyMatch(
                                a -> a.annotationType().getName().equals("jakarta.inject.Inject")));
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
    List<Annotation> annotations = List.of(type.getAnnotations());
    return new RegisteredFilter(
        type,
        RegisteredFilter.typeSeenBy(type),
        RegisteredFilter.priorityOf(annotations),
        RegisteredFilter.bindings(annotations),
        filter);
  }
}
