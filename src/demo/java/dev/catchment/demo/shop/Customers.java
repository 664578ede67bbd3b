package dev.catchment.demo.shop;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Plain JDBC on the server's in-memory H2, with no error handling of its own. */
@Path("customers")
@ApplicationScoped
public class Customers {
  public record Customer(String email) {}

  @Resource DataSource database;

  @PostConstruct
  void createTable() {
    try {
      run(
          "create table if not exists customer (id int auto_increment primary key, email varchar(40) not null, constraint customer_email unique (email))");
      run("merge into customer (email) key (email) values (?)", "ada@shop.example");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @POST
  @Consumes("application/json")
  public void add(Customer customer) throws SQLException {
    run("insert into customer (email) values (?)", customer.email());
  }

  @GET
  @Path("duplicate")
  public void duplicate() throws SQLException {
    run("insert into customer (id, email) select id, 'other' from customer");
  }

  @GET
  @Path("too-long")
  public void tooLong() throws SQLException {
    add(new Customer("a".repeat(50)));
  }

  @GET
  @Path("bad-sql")
  public void badSql() throws SQLException {
    run("select * from custmer");
  }

  private void run(String sql, String... values) throws SQLException {
    try (Connection connection = database.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      statement.execute();
    }
  }
}
