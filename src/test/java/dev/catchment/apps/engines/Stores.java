package dev.catchment.apps.engines;

import dev.catchment.apps.database.Customer;
import jakarta.enterprise.context.RequestScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Map;
import javax.naming.InitialContext;
import javax.sql.DataSource;

/** The server's persistence provider on each of the other engines. */
@Path("{engine}")
@RequestScoped
public class Stores {
  @PersistenceContext(unitName = "mariadb")
  EntityManager mariadb;

  @PersistenceContext(unitName = "mysql")
  EntityManager mysql;

  @PersistenceContext(unitName = "h2")
  EntityManager h2;

  @PersistenceContext(unitName = "sqlite")
  EntityManager sqlite;

  private EntityManager store(String engine) {
    return Map.of("mariadb", mariadb, "mysql", mysql, "h2", h2, "sqlite", sqlite).get(engine);
  }

  /** Outside a transaction, in which MariaDB allows no change to the schema. */
  @SuppressWarnings("BanJNDI") // only the test chooses the name
  @POST
  @Path("setup")
  public void setup(@PathParam("engine") String engine, String sql) throws Exception {
    try (Connection connection =
            InitialContext.<DataSource>doLookup("java:app/" + engine).getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  @POST
  @Path("sql")
  @Transactional
  public void sql(@PathParam("engine") String engine, String sql) {
    store(engine).createNativeQuery(sql).executeUpdate();
  }

  @POST
  @Path("commit")
  @Transactional
  public void atCommit(@PathParam("engine") String engine, Customer customer) {
    store(engine).persist(customer);
  }

  @POST
  @Path("flush")
  @Transactional
  public void atFlush(@PathParam("engine") String engine, Customer customer) {
    store(engine).persist(customer);
    store(engine).flush();
  }

  @POST
  @Path("merge")
  @Transactional
  public void merge(@PathParam("engine") String engine, Customer customer) {
    store(engine).merge(customer);
  }

  @GET
  @Path("{id}")
  @Transactional
  public String find(@PathParam("engine") String engine, @PathParam("id") long id) {
    return store(engine)
        .createQuery("select c.email from Customer c where c.id = ?1", String.class)
        .setParameter(1, id)
        .getSingleResult();
  }
}
