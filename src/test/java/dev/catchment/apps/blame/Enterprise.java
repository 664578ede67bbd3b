package dev.catchment.apps.blame;

import static dev.catchment.servers.Capability.ENTERPRISE;

import dev.catchment.servers.Needs;
import jakarta.ejb.Stateless;
import java.util.concurrent.Callable;

/** Runs work in a transaction of the EJB container's. */
@Stateless
@Needs(ENTERPRISE)
public class Enterprise {
  public void work(Callable<?> work) throws Exception {
    work.call();
  }
}
