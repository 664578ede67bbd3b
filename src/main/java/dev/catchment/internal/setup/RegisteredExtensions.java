package dev.catchment.internal.setup;

import dev.catchment.ErrorListener;
import dev.catchment.ExceptionFilter;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.runtime.RestRuntime;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ResourceContext;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The filters and listeners that an application has registered with its runtime, as it does a
 * provider. A resource class does not count, even if it implements one of their interfaces.
 *
 * @param components each is an instance or a class
 * @param instances gives the instance of a component, once the application has started
 */
public record RegisteredExtensions(List<Object> components, UnaryOperator<Object> instances) {
  /** For an application that has registered none. */
  public static final RegisteredExtensions NONE =
      new RegisteredExtensions(List.of(), UnaryOperator.identity());

  static RegisteredExtensions of(FeatureContext feature, RestRuntime runtime) {
    Configuration configuration = feature.getConfiguration();
    List<Object> components =
        Stream.concat(configuration.getClasses().stream(), configuration.getInstances().stream())
            .filter(component -> isFilter(component) || isListener(component))
            .filter(component -> !classOf(component).isAnnotationPresent(Path.class))
            .sorted(Comparator.comparing(RegisteredExtensions::classOf, ScannedExtensions.ORDER))
            .toList();
    // The runtime can inject only when it has started, so a class is instantiated at its first use.
    Map<Class<?>, Object> made = new ConcurrentHashMap<>();
    Function<Class<?>, Object> make =
        type -> runtime.context(feature, ResourceContext.class).orElseThrow().getResource(type);
    return new RegisteredExtensions(
        components,
        component ->
            component instanceof Class<?> type ? made.computeIfAbsent(type, make) : component);
  }

  private static Class<?> classOf(Object component) {
    return component instanceof Class<?> type ? type : component.getClass();
  }

  private static boolean isFilter(Object component) {
    return ExceptionFilter.class.isAssignableFrom(classOf(component));
  }

  private static boolean isListener(Object component) {
    return ErrorListener.class.isAssignableFrom(classOf(component));
  }

  boolean isEmpty() {
    return components.isEmpty();
  }

  RegisteredExtensions without(Predicate<Class<?>> unwanted) {
    return new RegisteredExtensions(
        components.stream().filter(component -> !unwanted.test(classOf(component))).toList(),
        instances);
  }

  Contributions contributions() {
    return new Contributions(
        components.stream().filter(RegisteredExtensions::isFilter).map(this::filter).toList(),
        components.stream().filter(RegisteredExtensions::isListener).map(this::listener).toList(),
        Map.of(),
        Map.of());
  }

  @SuppressWarnings("unchecked") // the chain gives it only exceptions of its type
  private RegisteredFilter filter(Object component) {
    ExceptionFilter<Throwable> filter =
        source -> ((ExceptionFilter<Throwable>) instances.apply(component)).process(source);
    return RegisteredFilter.asDeclaredBy(classOf(component), filter);
  }

  private ErrorListener listener(Object component) {
    return error -> ((ErrorListener) instances.apply(component)).onError(error);
  }
}
