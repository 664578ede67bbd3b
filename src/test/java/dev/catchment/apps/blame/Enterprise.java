package dev.catchment.apps.blame;

import jakarta.ejb.Stateless;
import java.util.concurrent.Callable;

/** Runs work in a transaction of the EJB container's. */
@Stateless
public class Enterprise {
  public void work(Callable<?> work) throws Exception {
    work.call();
  }
}
