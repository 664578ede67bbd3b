package dev.catchment.internal.cdi;

import dev.catchment.ErrorDetail;
import dev.catchment.ErrorHandler;
import dev.catchment.ErrorListener;
import dev.catchment.ExceptionFilter;
import dev.catchment.internal.pipeline.Beans;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.enterprise.context.spi.CreationalContext;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Vetoed;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ObserverMethod;
import jakarta.enterprise.inject.spi.Unmanaged;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/** The application's filters, listeners, handlers and observers. */
public final class CdiBeans implements Beans {
  private static final String BASIC =
      "jakarta.security.enterprise.authentication.mechanism.http.BasicAuthenticationMechanismDefinition";

  private final BeanManager manager;
  private final BiConsumer<String, Throwable> warnings;
  private final CatchmentExtension extension;
  private final Contributions contributions;
  private final List<ErrorListener> observers;
  private volatile boolean created;

  private CdiBeans(BeanManager manager, BiConsumer<String, Throwable> warnings) {
    this.manager = manager;
    this.warnings = warnings;
    this.extension = extension(manager);
    Set<Bean<?>> all = manager.getBeans(Object.class, Any.Literal.INSTANCE);
    this.contributions = new Contributions(filters(all), listeners(all), handlers(all), Map.of());
    this.observers = findObservers();
  }

  /** {@link Beans#NONE} if no container is running. */
  public static Beans discover(BiConsumer<String, Throwable> warnings) {
    BeanManager manager;
    try {
      manager = ofThisModule().orElseGet(() -> CDI.current().getBeanManager());
    } catch (IllegalStateException noContainer) {
      return NONE;
    }
    return new CdiBeans(manager, warnings);
  }

  /** In an EAR, Payara's {@code CDI.current()} may be that of another WAR with the same jar. */
  @SuppressWarnings("BanJNDI") // the name is a constant, and local
  private static Optional<BeanManager> ofThisModule() {
    try {
      return Optional.of(InitialContext.doLookup("java:comp/BeanManager"));
    } catch (NamingException noApplicationServer) {
      return Optional.empty();
    }
  }

  private static CatchmentExtension extension(BeanManager manager) {
    try {
      return manager.getExtension(CatchmentExtension.class);
    } catch (IllegalArgumentException discoveryIsOff) {
      return new CatchmentExtension();
    }
  }

  static boolean is(Bean<?> bean, Class<?> type) {
    return typeOf(bean, type).isPresent();
  }

  private static Optional<Type> typeOf(Bean<?> bean, Class<?> raw) {
    return bean.getTypes().stream().filter(type -> Types.raw(type) == raw).findFirst();
  }

  private List<RegisteredFilter> filters(Set<Bean<?>> all) {
    List<RegisteredFilter> filters = new ArrayList<>();
    for (Bean<?> bean : all) {
      typeOf(bean, ExceptionFilter.class).ifPresent(type -> filters.add(filter(bean, type)));
    }
    return filters;
  }

  private RegisteredFilter filter(Bean<?> bean, Type type) {
    ExceptionFilter<Throwable> filter =
        source -> use(bean, type, (ExceptionFilter<Throwable> target) -> target.process(source));
    return new RegisteredFilter(
        bean.getBeanClass(),
        RegisteredFilter.typeSeenBy(type),
        priority(bean),
        RegisteredFilter.bindings(extension.annotationsOf(bean)),
        filter);
  }

  private List<ErrorListener> listeners(Set<Bean<?>> all) {
    return all.stream()
        .filter(bean -> is(bean, ErrorListener.class))
        .sorted(
            Comparator.<Bean<?>>comparingInt(this::priority)
                .thenComparing(bean -> bean.getBeanClass().getName()))
        .<ErrorListener>map(
            bean ->
                error ->
                    use(
                        bean,
                        ErrorListener.class,
                        (ErrorListener target) -> {
                          target.onError(error);
                          return target;
                        }))
        .toList();
  }

  private Map<String, ErrorHandler> handlers(Set<Bean<?>> all) {
    Map<String, ErrorHandler> handlers = new HashMap<>();
    for (Bean<?> named : all) {
      if (named.getName() != null && is(named, ErrorHandler.class)) {
        Bean<?> bean = manager.resolve(manager.getBeans(named.getName()));
        handlers.put(
            named.getName(),
            error -> use(bean, ErrorHandler.class, (ErrorHandler target) -> target.handle(error)));
      }
    }
    return handlers;
  }

  /** Each by itself: firing one event would stop at the first observer that throws. */
  private List<ErrorListener> findObservers() {
    ErrorDetail sample =
        (ErrorDetail)
            Proxy.newProxyInstance(
                ErrorDetail.class.getClassLoader(),
                new Class<?>[] {ErrorDetail.class},
                (proxy, method, arguments) -> method.invoke(ErrorDetail.class, arguments));
    Set<ObserverMethod<? super ErrorDetail>> methods = manager.resolveObserverMethods(sample);
    List<ErrorListener> observers = new ArrayList<>();
    methods.stream().filter(m -> !m.isAsync()).forEach(method -> observers.add(method::notify));
    if (methods.stream().anyMatch(ObserverMethod::isAsync)) {
      observers.add(
          error ->
              manager
                  .getEvent()
                  .select(ErrorDetail.class)
                  .fireAsync(error)
                  .exceptionally(
                      thrown -> {
                        warnings.accept("An asynchronous observer failed during " + error, thrown);
                        return error;
                      }));
    }
    return List.copyOf(observers);
  }

  private int priority(Bean<?> bean) {
    return RegisteredFilter.priorityOf(extension.annotationsOf(bean));
  }

  private interface Call<B, R, X extends Exception> {
    R on(B bean) throws X;
  }

  /** A dependent bean lives for this one call. */
  @SuppressWarnings("unchecked") // the reference is of the bean type that was asked for
  private <B, R, X extends Exception> R use(Bean<?> bean, Type type, Call<B, R, X> call) throws X {
    CreationalContext<?> context = manager.createCreationalContext(bean);
    try {
      return call.on((B) manager.getReference(bean, type, context));
    } finally {
      context.release();
    }
  }

  @Override
  public Contributions contributions() {
    return contributions;
  }

  @Override
  public List<ErrorListener> observers() {
    return observers;
  }

  @Override
  public Optional<?> find(Class<?> type) {
    Instance<?> instance = manager.createInstance().select(type);
    return instance.isResolvable() ? Optional.of(instance.get()) : Optional.empty();
  }

  @Override
  public Optional<String> basicRealm() {
    return manager.getBeans(Object.class, Any.Literal.INSTANCE).stream()
        .flatMap(
            bean ->
                Members.valueOf(List.of(bean.getBeanClass().getAnnotations()), BASIC, "realmName")
                    .stream())
        .map(Object::toString)
        .findFirst();
  }

  /** Of the extensions with one class name in an EAR, GlassFish runs one, picked by chance. */
  @Override
  public boolean isDisplaced() {
    List<Class<?>> copies =
        manager.getBeans(Extension.class).stream()
            .<Class<?>>map(Bean::getBeanClass)
            .filter(type -> type.getName().equals(CatchmentExtension.class.getName()))
            .toList();
    return !copies.isEmpty() && !copies.contains(CatchmentExtension.class);
  }

  @Override
  public boolean decidesOn(Class<?> filter) {
    List<Annotation> annotations = new ArrayList<>(List.of(filter.getAnnotations()));
    annotations.addAll(List.of(filter.getPackage().getAnnotations()));
    return annotations.stream()
            .map(Annotation::annotationType)
            .anyMatch(
                a ->
                    manager.isScope(a)
                        || manager.isStereotype(a)
                        || a == Vetoed.class
                        || a == Alternative.class)
        || manager.getBeans(Object.class, Any.Literal.INSTANCE).stream()
            .anyMatch(bean -> mayBe(bean, filter));
  }

  /** A producer may hand out an instance of any class that fits its type. */
  private static boolean mayBe(Bean<?> bean, Class<?> filter) {
    boolean producer = !is(bean, bean.getBeanClass());
    return is(bean, filter)
        || (producer
            && typeOf(bean, ExceptionFilter.class)
                .filter(
                    type ->
                        RegisteredFilter.typeSeenBy(type) == RegisteredFilter.typeSeenBy(filter))
                .isPresent());
  }

  @Override
  public Object create(Class<?> type) {
    created = true;
    return new Unmanaged<>(manager, type).newInstance().produce().inject().postConstruct().get();
  }

  @Override
  public Runnable enter(@Nullable ErrorDetail shown) {
    if (shown == null) {
      boolean nobody =
          !created
              && contributions.filters().isEmpty()
              && contributions.listeners().isEmpty()
              && observers.isEmpty();
      return nobody ? () -> {} : RequestScope.ensure(manager, warnings);
    }
    Runnable end = RequestScope.ensure(manager, warnings);
    extension.shown().set(shown);
    return () -> {
      extension.shown().remove();
      end.run();
    };
  }
}
