package dev.catchment.internal.database;

import dev.catchment.internal.support.reflect.Internals;
import dev.catchment.internal.support.reflect.Members;
import dev.catchment.internal.support.reflect.Types;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.EntityType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The application's entities. JPA has no way to ask for the persistence units that are running, so
 * this asks Hibernate and EclipseLink. With another provider there are none.
 */
final class Entities {
  private static final String HIBERNATE = "org.hibernate.internal.SessionFactoryRegistry";
  private static final String ECLIPSELINK =
      "org.eclipse.persistence.sessions.factories.SessionManager";

  private final ClassLoader application;
  private final boolean hasJpa = Types.isPresent("jakarta.persistence.Entity");
  private final Map<ClassLoader, List<Class<?>>> registries = new ConcurrentHashMap<>();

  /**
   * By name, because a server's provider also has the classes of other applications, which must not
   * be kept.
   */
  private final Map<String, Optional<Mapping>> mappings = new ConcurrentHashMap<>();

  Entities(ClassLoader application) {
    this.application = application;
  }

  /**
   * A server may hide its provider from the application, but not from that provider's exceptions in
   * the chain.
   */
  List<Mapping> all(List<Throwable> chain) {
    if (!hasJpa) {
      return List.of();
    }
    return Stream.concat(
            Stream.of(application),
            chain.stream().flatMap(link -> Stream.ofNullable(link.getClass().getClassLoader())))
        .flatMap(loader -> registries.computeIfAbsent(loader, Entities::registriesIn).stream())
        .distinct()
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

  private static List<Class<?>> registriesIn(ClassLoader loader) {
    return Stream.of(HIBERNATE, ECLIPSELINK)
        .<Class<?>>flatMap(name -> Types.load(name, loader).stream())
        .toList();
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
