package dev.catchment.apps.database;

import dev.catchment.Abort;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

@Stateless
public class CustomerBean {
  @PersistenceContext EntityManager store;

  public void add(Customer customer) {
    store.persist(customer);
  }

  public void addAndAbort(Customer customer) {
    store.persist(customer);
    store.flush();
    throw new Abort(403);
  }
}
