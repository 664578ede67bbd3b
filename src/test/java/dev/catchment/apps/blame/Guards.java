package dev.catchment.apps.blame;

import static dev.catchment.servers.Capability.ENTERPRISE;

import dev.catchment.Abort;
import dev.catchment.servers.Needs;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import jakarta.transaction.UserTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.sql.Connection;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.eclipse.microprofile.faulttolerance.Bulkhead;
import org.eclipse.microprofile.faulttolerance.CircuitBreaker;
import org.eclipse.microprofile.faulttolerance.Timeout;

/** The container's guards and transactions, each provoked for real. */
@Path("guards")
@RequestScoped
@Needs(ENTERPRISE)
public class Guards {
  @ApplicationScoped
  public static class Guarded {
    @CircuitBreaker(requestVolumeThreshold = 1, delay = 600_000)
    public void fragile() {
      throw new Abort(409);
    }

    @Bulkhead(1)
    public void narrow(Runnable inside) {
      inside.run();
    }

    @Timeout(50)
    public void slow() throws InterruptedException {
      Thread.sleep(10_000);
    }

    @Transactional
    public void work(Callable<?> work) throws Exception {
      work.call();
    }

    void observe(@Observes Faults.Gone event) throws Faults.Gone {
      throw event;
    }
  }

  @Inject Guarded guarded;
  @Inject Enterprise enterprise;
  @Resource DataSource pool;
  @Inject Event<Faults.Gone> events;
  @Resource UserTransaction transaction;
  @Resource TransactionSynchronizationRegistry registry;

  @GET
  @Path("circuit")
  public void circuit() {
    guarded.fragile();
  }

  @GET
  @Path("bulkhead")
  public void bulkhead() {
    guarded.narrow(() -> guarded.narrow(() -> {}));
  }

  @GET
  @Path("timeout")
  public void timeout() throws InterruptedException {
    guarded.slow();
  }

  @GET
  @Path("transaction/{way}")
  public void transaction(@PathParam("way") String way) throws Exception {
    Callable<?> outlast =
        () -> {
          for (int i = 0; i < 400 && registry.getTransactionStatus() == Status.STATUS_ACTIVE; i++) {
            Thread.sleep(25);
          }
          return null;
        };
    transaction.setTransactionTimeout(1);
    try {
      if (way.equals("annotated")) {
        guarded.work(outlast);
      } else if (way.equals("ejb")) {
        enterprise.work(outlast);
      } else if (way.equals("ejb-sql")) {
        enterprise.work(
            () -> {
              outlast.call();
              try (Connection connection = pool.getConnection()) {
                return connection.createStatement().execute("select 1");
              }
            });
      } else {
        transaction.begin();
        if (way.equals("marked")) {
          transaction.setRollbackOnly();
        }
        outlast.call();
        transaction.commit();
      }
    } finally {
      transaction.setTransactionTimeout(0);
    }
  }

  @GET
  @Path("observer")
  public void observer() {
    events.fire(new Faults.Gone());
  }
}
