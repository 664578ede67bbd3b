package dev.catchment.internal.core.unwrap;

import dev.catchment.RethrowException;
import dev.catchment.internal.support.reflect.Causes;
import dev.catchment.internal.vendor.Jersey;
import dev.catchment.internal.vendor.Resteasy;
import java.util.List;
import java.util.Set;

/** The exceptions that only carry another one. */
public final class Wrappers {
  /** Exact names: a subclass, such as {@code EJBAccessException}, has something to say. */
  private static final Set<String> NAMES =
      Set.of(
          "jakarta.ejb.EJBException",
          "jakarta.ejb.EJBTransactionRolledbackException",
          "jakarta.ejb.TransactionRolledbackLocalException",
          "jakarta.transaction.RollbackException",
          "jakarta.transaction.TransactionalException",
          "jakarta.persistence.RollbackException",
          "jakarta.servlet.ServletException",
          "jakarta.enterprise.event.ObserverException",
          "jakarta.enterprise.inject.CreationException",
          "org.jboss.weld.exceptions.CreationException",
          "org.jboss.weld.exceptions.WeldException",
          "org.glassfish.hk2.api.MultiException",
          "org.eclipse.microprofile.faulttolerance.exceptions.FaultToleranceException",
          "java.util.concurrent.CompletionException",
          "java.util.concurrent.ExecutionException",
          "java.lang.reflect.InvocationTargetException",
          "java.lang.reflect.UndeclaredThrowableException",
          "org.apache.jasper.JasperException",
          "org.glassfish.wasp.WaspException",
          Jersey.CONTAINER_EXCEPTION,
          Jersey.MAPPABLE_EXCEPTION,
          Resteasy.APPLICATION_EXCEPTION,
          Resteasy.UNHANDLED_EXCEPTION,
          RethrowException.class.getName());

  private Wrappers() {}

  public static boolean isWrapper(Throwable exception) {
    return NAMES.contains(exception.getClass().getName()) && Causes.cause(exception) != null;
  }

  /** The carriers from the outside in, and last what they carry. */
  public static List<Throwable> layers(Throwable thrown) {
    List<Throwable> causes = Causes.of(thrown);
    int last = 0;
    while (last < causes.size() - 1 && isWrapper(causes.get(last))) {
      last++;
    }
    return causes.subList(0, last + 1);
  }

  public static Throwable unwrap(Throwable thrown) {
    List<Throwable> layers = layers(thrown);
    return layers.get(layers.size() - 1);
  }
}
