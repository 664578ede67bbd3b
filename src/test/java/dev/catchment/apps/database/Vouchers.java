package dev.catchment.apps.database;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.transaction.UserTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.postgresql.ds.PGSimpleDataSource;

/** Work that PostgreSQL refuses at COMMIT itself, in each kind of transaction. */
@Path("vouchers")
@ApplicationScoped
public class Vouchers {
  @PersistenceContext EntityManager store;
  @Inject VoucherBean bean;
  @Inject Annotated annotated;
  @Resource UserTransaction transaction;

  @ApplicationScoped
  public static class Annotated {
    @Transactional
    public void run(Runnable work) {
      work.run();
    }
  }

  private void commit(String way, Runnable work) throws Exception {
    switch (way) {
      case "annotated" -> annotated.run(work);
      case "ejb" -> bean.run(work);
      default -> {
        transaction.begin();
        work.run();
        transaction.commit();
      }
    }
  }

  @POST
  @Path("{way}")
  public void add(@PathParam("way") String way, Voucher voucher) throws Exception {
    commit(way, () -> store.persist(voucher));
  }

  /** Each of two transactions reads what the other writes, and the other commits first. */
  @POST
  @Path("{way}/skewed")
  public void skewed(@PathParam("way") String way, @QueryParam("url") String url) throws Exception {
    String serializable = "begin isolation level serializable";
    String insert = "insert into tally select count(*) from tally";
    PGSimpleDataSource other = new PGSimpleDataSource();
    other.setUrl(url);
    commit(
        way,
        () -> {
          // The pool may have begun the transaction with a query of its own.
          store.createNativeQuery("commit; " + serializable).executeUpdate();
          store.createNativeQuery(insert).executeUpdate();
          try (Connection connection = other.getConnection();
              Statement statement = connection.createStatement()) {
            statement.execute(serializable + "; " + insert + "; commit");
          } catch (SQLException e) {
            throw new AssertionError(e);
          }
        });
  }

  @PUT
  @Path("{id}")
  @Transactional
  public void replace(@PathParam("id") long id, Voucher voucher) {
    voucher.id = id;
    store.merge(voucher);
  }

  @PUT
  @Path("{id}/owner")
  @Transactional
  public void assign(@PathParam("id") long id, Customer owner) {
    store.find(Voucher.class, id).customer = store.getReference(Customer.class, owner.id);
  }

  @PUT
  @Path("customers/{id}")
  @Transactional
  public void update(@PathParam("id") long id, Customer customer) {
    customer.id = id;
    store.merge(customer);
  }

  @GET
  @Path("mistyped")
  @Transactional
  public void mistyped(@QueryParam("id") String id) {
    store.find(Voucher.class, id);
  }

  @POST
  @Path("quoting")
  public void quoting(Voucher voucher) {
    try {
      commit("annotated", () -> store.persist(voucher));
    } catch (Exception e) {
      throw new IllegalStateException("Cannot issue " + voucher.code, e);
    }
  }
}
