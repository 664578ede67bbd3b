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
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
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
}
