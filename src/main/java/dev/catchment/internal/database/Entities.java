package dev.catchment.internal.database;

import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.spi.PersistenceProviderResolverHolder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The application's entities. JPA has no way to ask for the persistence units that are running, so
 * this asks Hibernate and EclipseLink. With another provider there are none.
 */
final class Entities {
  private static final String HIBERNATE = "org.hibernate.internal.SessionFactoryRegistry";
  private static final String ECLIPSELINK =
      "org.eclipse.persistence.sessions.factories.SessionManager";

  private final ClassLoader application;
  private volatile @Nullable List<Class<?>> registries;

  /**
   * By name, because a server's provider also has the classes of other applications, which must not
   * be kept.
   */
  private final Map<String, Optional<Mapping>> mappings = new ConcurrentHashMap<>();

  Entities(ClassLoader application) {
    this.application = application;
    this.registries = Types.isPresent("jakarta.persistence.Entity") ? null : List.of();
  }

  List<Mapping> all() {
    return registries().stream()
        .flatMap(
            registry ->
                registry.getName().equals(HIBERNATE)
                    ? ofHibernate(registry)
                    : ofEclipseLink(registry))
        .map(Class::getName)
        .distinct()
        .flatMap(name -> mappings.computeIfAbsent(name, this::read).stream())
        .toList();
  }

  /**
   * A server may hide a provider's classes from the application, so each provider's own loader is
   * asked.
   */
  private List<Class<?>> registries() {
    List<Class<?>> found = registries;
    if (found == null) {
      found =
          PersistenceProviderResolverHolder.getPersistenceProviderResolver()
              .getPersistenceProviders()
              .stream()
              .map(provider -> provider.getClass().getClassLoader())
              .<Class<?>>flatMap(
                  loader ->
                      Stream.of(HIBERNATE, ECLIPSELINK)
                          .flatMap(name -> Types.load(name, loader).stream()))
              .distinct()
              .toList();
      registries = found;
    }
    return found;
  }

  private static Stream<Class<?>> ofHibernate(Class<?> registry) {
    Map<?, ?> factories =
        (Map<?, ?>)
            Internals.field(Internals.staticField(registry, "INSTANCE"), "sessionFactoryMap");
    return factories.values().stream()
        .map(EntityManagerFactory.class::cast)
        .filter(EntityManagerFactory::isOpen)
        .flatMap(factory -> factory.getMetamodel().getEntities().stream())
        .map(EntityType::getJavaType);
  }

  private static Stream<Class<?>> ofEclipseLink(Class<?> registry) {
    Map<?, ?> sessions =
        (Map<?, ?>)
            Members.call(Members.callStatic(registry, "getManager").orElseThrow(), "getSessions")
                .orElseThrow();
    return sessions.values().stream()
        .flatMap(
            session ->
                ((Map<?, ?>) Members.call(session, "getDescriptors").orElseThrow())
                    .keySet().stream())
        .map(type -> (Class<?>) type);
  }

  private Optional<Mapping> read(String name) {
    return Types.load(name, application).flatMap(Mapping::of);
  }
}
