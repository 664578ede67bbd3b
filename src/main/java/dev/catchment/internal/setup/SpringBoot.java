package dev.catchment.internal.setup;

import dev.catchment.ErrorHandler;
import dev.catchment.ErrorListener;
import dev.catchment.ExceptionFilter;
import dev.catchment.internal.config.Setting;
import dev.catchment.internal.config.SettingsReader;
import dev.catchment.internal.pipeline.Contributions;
import dev.catchment.internal.pipeline.RegisteredFilter;
import dev.catchment.internal.support.reflect.Members;
import jakarta.servlet.ServletContext;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;

/**
 * The auto-configuration for Spring Boot 3 and 4 with Jersey. It installs the servlet filter, and
 * hands over the beans and the settings. Only Spring loads this class.
 */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(name = "org.glassfish.jersey.servlet.ServletContainer")
final class SpringBoot implements ServletContextInitializer {
  private final ConfigurableListableBeanFactory beans;
  private final ConfigurableEnvironment environment;

  /**
   * Installs the servlet filter here, and not in {@code onStartup}. Spring makes all initializers
   * before it runs any, so this filter comes before Jersey's and Spring Security's.
   */
  SpringBoot(
      ConfigurableListableBeanFactory beans,
      ConfigurableEnvironment environment,
      ServletContext context) {
    this.beans = beans;
    this.environment = environment;
    try {
      new ServletInitializer().onStartup(null, context);
    } catch (UnsupportedOperationException mockOfTest) {
      // The mock servlet context of a test takes no filter, and Jersey does not start there.
    }
  }

  @Override
  public void onStartup(ServletContext context) {
    List<RegisteredFilter> filters = new ArrayList<>();
    all(ExceptionFilter.class).forEach((name, bean) -> filters.add(filter(name, bean)));
    List<ErrorListener> listeners =
        all(ErrorListener.class).entrySet().stream()
            .sorted(Comparator.comparingInt(bean -> priority(bean.getKey(), bean.getValue())))
            .map(Map.Entry::getValue)
            .toList();
    War.of(context)
        .adoptSpring(new Contributions(filters, listeners, all(ErrorHandler.class), settings()));
  }

  /** The beans by their names: a proxy stands for a bean that has a scope, and null is left out. */
  private <T> Map<String, T> all(Class<T> type) {
    Map<String, T> found = new LinkedHashMap<>();
    for (String name : beans.getBeanNamesForType(type, true, false)) {
      Object bean = ScopedProxyUtils.isScopedTarget(name) ? null : beans.getBean(name);
      if (type.isInstance(bean)) {
        found.put(name, type.cast(bean));
      }
    }
    return found;
  }

  /** The method that makes a bean may name a narrower exception than its class, as for a lambda. */
  private RegisteredFilter filter(String name, ExceptionFilter<?> bean) {
    Class<?> owner = AopProxyUtils.ultimateTargetClass(bean);
    Class<?> type = RegisteredFilter.typeSeenBy(owner);
    Method factory = factoryOf(name).orElse(null);
    if (factory != null) {
      Class<?> declared = RegisteredFilter.typeSeenBy(factory.getGenericReturnType());
      type = type.isAssignableFrom(declared) ? declared : type;
      owner = owner.isHidden() ? factory.getDeclaringClass() : owner; // a lambda has no name
    }
    return new RegisteredFilter(
        owner,
        type,
        priority(name, bean),
        RegisteredFilter.bindings(annotations(name, bean)),
        bean);
  }

  private int priority(String name, Object bean) {
    if (bean instanceof Ordered ordered) {
      return ordered.getOrder();
    }
    List<Annotation> annotations = annotations(name, bean);
    return Members.valueOf(annotations, Order.class.getName(), "value")
        .map(Integer.class::cast)
        .orElseGet(() -> RegisteredFilter.priorityOf(annotations));
  }

  private List<Annotation> annotations(String name, Object bean) {
    return Stream.concat(
            factoryOf(name).stream(), Stream.of(AopProxyUtils.ultimateTargetClass(bean)))
        .flatMap(element -> Stream.of(element.getAnnotations()))
        .toList();
  }

  /** The {@code @Bean} method. */
  private Optional<Method> factoryOf(String name) {
    return Stream.of(ScopedProxyUtils.getTargetBeanName(name), name)
        .filter(beans::containsBeanDefinition)
        .findFirst()
        .map(
            found ->
                ((RootBeanDefinition) beans.getMergedBeanDefinition(found))
                    .getResolvedFactoryMethod());
  }

  /** Spring puts brackets around a key of YAML that is a number, as in {@code page[404]}. */
  private Map<String, String> settings() {
    List<Map<?, ?>> sources = new ArrayList<>();
    for (PropertySource<?> source : environment.getPropertySources()) {
      Map<String, @Nullable String> entries = new LinkedHashMap<>();
      if (source instanceof EnumerablePropertySource<?> listed) {
        Stream.of(listed.getPropertyNames())
            .filter(Setting::isOurs)
            .forEach(
                name ->
                    entries.put(
                        name.replaceAll("\\.?\\[(.*?)]", ".$1"), environment.getProperty(name)));
      }
      sources.add(entries);
    }
    return SettingsReader.merge(sources);
  }
}
