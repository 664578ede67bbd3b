package dev.catchment.apps.libraries;

import dev.catchment.DatabaseFailure;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.net.URL;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;
import org.apache.commons.dbcp2.BasicDataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Pools and query libraries that a WAR brings along, and the failures of engines that do not run
 * here.
 */
@Path("")
public class Queries {
  private static final String URL = "jdbc:h2:mem:libraries";

  private static DataSource plain() {
    JdbcDataSource source = new JdbcDataSource();
    source.setUrl(URL);
    return source;
  }

  private static void takeTwo(DataSource pool) throws SQLException {
    try (Connection first = pool.getConnection();
        Connection second = pool.getConnection()) {
      throw new AssertionError(first + " and " + second);
    }
  }

  @GET
  @Path("pool/tomcat")
  public void tomcatPool() throws SQLException {
    var pool = new org.apache.tomcat.jdbc.pool.DataSource();
    pool.setDataSource(plain());
    pool.setInitialSize(0);
    pool.setMinIdle(0);
    pool.setMaxIdle(1);
    pool.setMaxActive(1);
    pool.setMaxWait(20);
    pool.setJmxEnabled(false);
    pool.setTimeBetweenEvictionRunsMillis(0);
    try {
      takeTwo(pool);
    } finally {
      pool.close();
    }
  }

  /** Tomcat's default pool is a copy of this one, in another package. */
  @GET
  @Path("pool/dbcp")
  public void dbcp() throws SQLException {
    try (BasicDataSource pool = new BasicDataSource()) {
      pool.setDriver(new org.h2.Driver());
      pool.setUrl(URL);
      pool.setMaxTotal(1);
      pool.setMaxWait(Duration.ofMillis(20));
      takeTwo(pool);
    }
  }

  @GET
  @Path("spring/{rows}")
  public String spring(@PathParam("rows") int rows) {
    return new JdbcTemplate(plain())
        .queryForObject("select * from system_range(1, ?)", String.class, rows);
  }

  @GET
  @Path("spring/stale")
  public void stale(@QueryParam("text") String text) {
    throw new OptimisticLockingFailureException("Failed to update " + text);
  }

  @GET
  @Path("unique")
  public void unique(@QueryParam("column") String column) throws SQLException {
    try (Connection connection = plain().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "create table tag (name int " + column + "); insert into tag values (1), (1)");
    }
  }

  @GET
  @Path("replay/{state}/{code}")
  public void replay(
      @PathParam("state") String state,
      @PathParam("code") int code,
      @QueryParam("text") String text)
      throws SQLException {
    throw state.equals("HY008") || state.equals("ZZ000")
        ? new SQLTimeoutException(text, state, code)
        : new SQLException(text, state, code);
  }

  @GET
  @Path("made/{kind}")
  public void made(@PathParam("kind") DatabaseFailure.Kind kind) {
    throw new DatabaseFailure(kind, null, "tag_name", null);
  }

  @GET
  @Path("closing")
  public void closing(@QueryParam("text") String text) throws Exception {
    AutoCloseable connection =
        () -> {
          throw new SQLException("secret " + text, "23505");
        };
    try (connection) {
      throw new IllegalStateException("No price for " + text);
    }
  }
}
