package dev.catchment.internal.database;

import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.internal.spi.Catalog;
import dev.catchment.internal.spi.Meaning;
import dev.catchment.internal.spi.Vendor;

/** The exceptions of Jakarta Persistence and Jakarta Data, by name. */
public final class Jpa implements Vendor {
  private static final String JPA = "jakarta.persistence.";
  private static final String DATA = "jakarta.data.exceptions.";

  @Override
  public void describe(Catalog catalog) {
    String[] duplicate = {JPA + "EntityExistsException", DATA + "EntityExistsException"};
    String[] stale = {JPA + "OptimisticLockException", DATA + "OptimisticLockingFailureException"};
    catalog.add(Kind.UNIQUE, duplicate);
    catalog.add(Kind.OPTIMISTIC_LOCK, stale);
    catalog.add(
        Kind.NOT_FOUND,
        JPA + "NoResultException",
        JPA + "EntityNotFoundException",
        DATA + "EmptyResultException");
    catalog.add(Kind.CONTENTION, JPA + "PessimisticLockException", JPA + "LockTimeoutException");
    catalog.add(Kind.TIMEOUT, JPA + "QueryTimeoutException");
    catalog.add(Kind.UNAVAILABLE, DATA + "DataConnectionException");
    catalog.add(Meaning.PERSISTENCE, JPA + "PersistenceException", DATA + "DataException");
    catalog.add(Meaning.NAMES_CODE, JPA + "TransactionRequiredException");
    catalog.add(Meaning.WRAPPER, JPA + "RollbackException");
    catalog.add(Meaning.QUOTES_INPUT, duplicate);
    catalog.add(Meaning.QUOTES_INPUT, stale);
    catalog.add(Meaning.QUOTES_INPUT, JPA + "EntityNotFoundException");
  }
}
