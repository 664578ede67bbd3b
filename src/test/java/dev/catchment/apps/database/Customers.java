package dev.catchment.apps.database;

import dev.catchment.Abort;
import dev.catchment.DatabaseFailure;
import dev.catchment.ExceptionFilter;
import dev.catchment.ExceptionSource;
import dev.catchment.Problem;
import dev.catchment.RethrowException;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.NoResultException;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Status;
import jakarta.transaction.Transactional;
import jakarta.transaction.UserTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.sql.DataSource;

/** PostgreSQL through the server's own pool, JTA and persistence provider. */
@Path("")
@ApplicationScoped
public class Customers {
  @ApplicationScoped
  public static class EmailTaken implements ExceptionFilter<DatabaseFailure> {
    @Override
    public Response process(ExceptionSource<DatabaseFailure> source) {
      if (source.headers().containsKey("X-Friendly")
          && source.exception().constraint().equals(Optional.of("customer_email"))) {
        return Problem.of(409).withDetail("This email is taken").toResponse();
      }
      throw new RethrowException();
    }
  }

  @ApplicationScoped
  public static class State implements ExceptionFilter<SQLException> {
    @Override
    public Response process(ExceptionSource<SQLException> source) throws SQLException {
      if (source.headers().containsKey("X-State")) {
        return Response.status(418).entity(source.exception().getSQLState()).build();
      }
      throw source.exception();
    }
  }

  @PersistenceContext EntityManager store;

  @Resource(lookup = "java:app/jdbc/shop")
  DataSource pool;

  @Inject CustomerBean bean;
  @Resource UserTransaction transaction;

  @POST
  @Path("commit")
  @Transactional
  public void atCommit(Customer customer) {
    store.persist(customer);
  }

  @POST
  @Path("flush")
  @Transactional
  public void atFlush(Customer customer) {
    store.persist(customer);
    store.flush();
  }

  @POST
  @Path("ejb")
  public void inEjb(Customer customer) {
    bean.add(customer);
  }

  @POST
  @Path("merge")
  @Transactional
  public void merge(Customer customer) {
    store.merge(customer);
  }

  @POST
  @Path("made-here")
  @Transactional
  public void madeHere() {
    Customer customer = new Customer();
    customer.id = 999;
    customer.nickname = "secret";
    store.persist(customer);
  }

  @POST
  @Path("abort")
  public void abort(Customer customer) {
    try {
      bean.add(customer);
    } catch (RuntimeException e) {
      throw new Abort(422, "Mine", e);
    }
  }

  @POST
  @Path("undone")
  public void undone(Customer customer) {
    bean.addAndAbort(customer);
  }

  @GET
  @Path("not-found")
  @Transactional
  public void notFound() {
    throw new NotFoundException();
  }

  @GET
  @Path("jpql")
  @Transactional
  public String jpql(@QueryParam("q") String query) {
    return String.valueOf(store.createQuery(query).getSingleResult());
  }

  @GET
  @Path("sql")
  public String sql(@QueryParam("q") String sql) throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      return String.valueOf(statement.execute(sql));
    }
  }

  @GET
  @Path("exhaust")
  public void exhaust(@QueryParam("held") int held) throws SQLException {
    try (Connection connection = pool.getConnection()) {
      if (held < 10 && connection.isValid(5)) {
        exhaust(held + 1);
      }
    }
  }

  @GET
  @Path("seed")
  @Transactional
  public void seed() {
    try {
      jpql("select c from Customer c where c.id = 404");
    } catch (NoResultException e) {
      throw new IllegalStateException("Seed data is missing", e);
    }
  }

  @POST
  @Path("wrapped")
  public void wrapped(Customer customer) {
    try {
      bean.add(customer);
    } catch (RuntimeException e) {
      throw new IllegalStateException("Import failed: " + e.getMessage(), e);
    }
  }

  @GET
  @Path("visits")
  @Transactional
  public String visits() {
    return store
        .createQuery("select v from Visit v where v.id >= 7", Visit.class)
        .getResultList()
        .stream()
        .map(visit -> visit.customer.email())
        .collect(Collectors.joining());
  }

  @GET
  @Path("reference/{id}")
  @Transactional
  public String reference(@PathParam("id") long id) {
    return store.getReference(Customer.class, id).email();
  }

  @POST
  @Path("visits")
  @Transactional
  public void visit(Visit visit) {
    store.persist(visit);
  }

  /** The transaction runs out of time between two uses of the entity manager. */
  @GET
  @Path("late/{next}")
  public void late(@PathParam("next") String next) throws Exception {
    transaction.setTransactionTimeout(1);
    transaction.begin();
    try {
      store.find(Customer.class, 1L);
      for (int i = 0; i < 400 && transaction.getStatus() == Status.STATUS_ACTIVE; i++) {
        Thread.sleep(25);
      }
      if (next.equals("query")) {
        store.createQuery("select c from Customer c").getResultList();
      } else {
        Customer customer = new Customer();
        customer.id = 998;
        customer.email = "late@shop";
        store.persist(customer);
      }
      transaction.commit();
    } finally {
      transaction.setTransactionTimeout(0);
      if (transaction.getStatus() != Status.STATUS_NO_TRANSACTION) {
        transaction.rollback();
      }
    }
  }
}
