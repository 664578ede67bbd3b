package dev.catchment.internal.database;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.support.reflect.Frames;
import dev.catchment.internal.support.reflect.Types;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** JPA, Jakarta Data and the other libraries between the application and its driver. */
public final class Persistence {
  private static final String JPA = "jakarta.persistence.";
  private static final String DATA = "jakarta.data.exceptions.";
  private static final String ECLIPSELINK = "org.eclipse.persistence.exceptions.";
  private static final String SPRING = "org.springframework.dao.";
  private static final String JOOQ = "org.jooq.exception.";

  /** The packages of these libraries and of the drivers, which may also be in the WAR. */
  static final List<String> PACKAGES =
      Stream.concat(
              Databases.DRIVERS.stream(),
              Stream.of(
                  "org.hibernate.",
                  "org.eclipse.persistence.",
                  "org.jooq.",
                  "org.jdbi.",
                  "org.apache.ibatis.",
                  "org.springframework.jdbc.",
                  "org.springframework.orm.",
                  SPRING,
                  "com.zaxxer.",
                  "org.apache.tomcat.jdbc.",
                  "org.apache.commons.dbcp2.",
                  "org.apache.commons.pool2."))
          .toList();

  /**
   * These count only where there is no SQL state, because drivers pick their classes carelessly.
   */
  private static final Map<String, Kind> KINDS =
      Map.ofEntries(
          Map.entry(JPA + "EntityExistsException", Kind.UNIQUE),
          Map.entry(DATA + "EntityExistsException", Kind.UNIQUE),
          Map.entry(SPRING + "DuplicateKeyException", Kind.UNIQUE),
          Map.entry(JPA + "OptimisticLockException", Kind.OPTIMISTIC_LOCK),
          Map.entry(DATA + "OptimisticLockingFailureException", Kind.OPTIMISTIC_LOCK),
          Map.entry("org.hibernate.StaleStateException", Kind.OPTIMISTIC_LOCK),
          Map.entry(ECLIPSELINK + "OptimisticLockException", Kind.OPTIMISTIC_LOCK),
          Map.entry(SPRING + "OptimisticLockingFailureException", Kind.OPTIMISTIC_LOCK),
          Map.entry(JOOQ + "DataChangedException", Kind.OPTIMISTIC_LOCK),
          Map.entry(JPA + "NoResultException", Kind.NOT_FOUND),
          Map.entry(JPA + "EntityNotFoundException", Kind.NOT_FOUND),
          Map.entry(DATA + "EmptyResultException", Kind.NOT_FOUND),
          Map.entry(SPRING + "EmptyResultDataAccessException", Kind.NOT_FOUND),
          Map.entry("org.springframework.orm.ObjectRetrievalFailureException", Kind.NOT_FOUND),
          Map.entry(JOOQ + "NoDataFoundException", Kind.NOT_FOUND),
          Map.entry("java.sql.SQLTransientConnectionException", Kind.UNAVAILABLE),
          Map.entry("java.sql.SQLRecoverableException", Kind.UNAVAILABLE),
          Map.entry(DATA + "DataConnectionException", Kind.UNAVAILABLE),
          Map.entry("java.sql.SQLTransactionRollbackException", Kind.CONTENTION),
          Map.entry(JPA + "PessimisticLockException", Kind.CONTENTION),
          Map.entry(JPA + "LockTimeoutException", Kind.CONTENTION),
          Map.entry(SPRING + "PessimisticLockingFailureException", Kind.CONTENTION),
          Map.entry("java.sql.SQLTimeoutException", Kind.TIMEOUT),
          Map.entry(JPA + "QueryTimeoutException", Kind.TIMEOUT),
          Map.entry(SPRING + "QueryTimeoutException", Kind.TIMEOUT));

  /** Failures that may have no kind. */
  private static final Set<String> FAILURES =
      Set.of(
          JPA + "PersistenceException",
          DATA + "DataException",
          ECLIPSELINK + "JPQLException",
          ECLIPSELINK + "QueryException",
          SPRING + "DataAccessException",
          JOOQ + "DataAccessException");

  /**
   * Where Hibernate loads the row of a reference that it has handed out, or that is part of a
   * result.
   */
  static final List<String> LOADING_REFERENCE =
      List.of(
          "org.hibernate.proxy.", "org.hibernate.sql.results.", "org.hibernate.bytecode.enhance.");

  /** Where EclipseLink loads the row of a reference at once, as the application asks for it. */
  static final List<String> MAKING_REFERENCE =
      List.of("org.eclipse.persistence.internal.jpa.EntityManagerImpl.getReference");

  private static final List<String> MERGING =
      List.of("org.hibernate.event.internal.DefaultMergeEventListener");

  private static final List<String> WRITING_KEY =
      List.of(
          "org.hibernate.metamodel.mapping.internal.SimpleForeignKeyDescriptor.getAssociationKeyFromSide",
          "org.hibernate.engine.internal.ForeignKeys");

  private Persistence() {}

  /** Whether the exception's class is one that these libraries throw for a failure. */
  static boolean isFailure(Throwable exception) {
    return Types.isA(exception, FAILURES) || Types.isA(exception, KINDS.keySet());
  }

  /** Whether one of these libraries or a driver has failed, with an exception of whatever class. */
  public static boolean hasThrown(Throwable exception) {
    return isFailure(exception) || Frames.isCalledFrom(exception, PACKAGES);
  }

  /**
   * The kind of an exception without an SQL state. Hibernate uses some classes for several kinds.
   */
  static Optional<Kind> kind(Throwable exception) {
    String message = Causes.message(exception);
    if (Types.isA(exception, Set.of(JPA + "EntityExistsException"))
        && message.toLowerCase(Locale.ROOT).startsWith("detached entity passed to persist")) {
      return Optional.of(Kind.UNEXPECTED); // nobody has looked whether its row exists
    } else if (Causes.any(Causes.of(exception), Persistence::refersToNoRow)) {
      return Optional.of(Kind.FOREIGN_KEY);
    } else if (isNullProperty(exception)) {
      return Optional.of(Kind.NOT_NULL);
    }
    return Types.hierarchy(exception.getClass()).stream()
        .flatMap(type -> Stream.ofNullable(KINDS.get(type.getName())))
        .findFirst();
  }

  /**
   * Hibernate's merge looks for each row that its object refers to before a foreign key can refuse
   * it. Hibernate 6.2 also looks for the row of a reference when it writes that key.
   */
  private static boolean refersToNoRow(Throwable exception) {
    return isMissingRow(exception)
        && (Frames.isUnder(exception, WRITING_KEY)
            || (Frames.isUnder(exception, MERGING)
                && !Frames.isUnder(exception, LOADING_REFERENCE)));
  }

  /** Hibernate checks some columns for null before the database can. */
  static boolean isNullProperty(Throwable exception) {
    return Types.isA(exception, Set.of("org.hibernate.PropertyValueException"))
        && Causes.message(exception).startsWith("not-null");
  }

  static boolean isMissingRow(Throwable exception) {
    return Types.isA(exception, Set.of(JPA + "EntityNotFoundException"));
  }
}
