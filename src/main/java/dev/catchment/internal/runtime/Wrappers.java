package dev.catchment.internal.runtime;

import dev.catchment.RethrowException;
import dev.catchment.internal.support.reflect.Causes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The exceptions that only carry another one. */
public final class Wrappers {
  /**
   * Only these very classes. A subclass, such as {@code EJBAccessException}, has something to say.
   */
  private static final Set<String> KNOWN =
      Set.of(
          RethrowException.class.getName(),
          "java.lang.reflect.InvocationTargetException",
          "java.lang.reflect.UndeclaredThrowableException",
          "java.util.concurrent.CompletionException",
          "java.util.concurrent.ExecutionException",
          "jakarta.ejb.EJBException",
          "jakarta.ejb.EJBTransactionRolledbackException",
          "jakarta.ejb.TransactionRolledbackLocalException",
          "jakarta.enterprise.event.ObserverException",
          "jakarta.enterprise.inject.CreationException",
          "jakarta.persistence.RollbackException",
          "jakarta.servlet.ServletException",
          "jakarta.transaction.RollbackException",
          "jakarta.transaction.TransactionalException",
          "org.eclipse.microprofile.faulttolerance.exceptions.FaultToleranceException",
          "com.ibm.websphere.servlet.error.ServletErrorReport",
          "com.ibm.ws.webcontainer.webapp.WebAppErrorReport",
          "org.apache.cxf.interceptor.Fault",
          "org.apache.jasper.JasperException",
          "org.glassfish.hk2.api.MultiException",
          "org.glassfish.jersey.server.ContainerException",
          "org.glassfish.jersey.server.internal.process.MappableException",
          "org.glassfish.wasp.WaspException",
          "org.jboss.resteasy.spi.ApplicationException",
          "org.jboss.resteasy.spi.UnhandledException",
          "org.jboss.weld.exceptions.CreationException",
          "org.jboss.weld.exceptions.WeldException",
          "tools.jackson.core.exc.JacksonIOException");

  private final Set<String> names = new HashSet<>(KNOWN);

  /** {@code configured} are the classes that the application has told its runtime to unwrap. */
  public Wrappers(List<String> configured) {
    names.addAll(configured);
  }

  public boolean isWrapper(Throwable exception) {
    return Causes.cause(exception) != null && names.contains(exception.getClass().getName());
  }

  /** The wrappers from the outside in, and last what they carry. */
  public List<Throwable> layers(Throwable thrown) {
    List<Throwable> causes = Causes.of(thrown);
    int last = 0;
    while (last < causes.size() - 1 && isWrapper(causes.get(last))) {
      last++;
    }
    return causes.subList(0, last + 1);
  }

  public Throwable unwrap(Throwable thrown) {
    List<Throwable> layers = layers(thrown);
    return layers.get(layers.size() - 1);
  }
}
