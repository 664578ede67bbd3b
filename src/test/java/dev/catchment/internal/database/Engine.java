package dev.catchment.internal.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.catchment.Catchment;
import dev.catchment.DatabaseFailure;
import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.RethrowException;
import dev.catchment.support.Answer;
import dev.catchment.support.InProcess;
import dev.catchment.support.LogRecords;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every engine is put through: each failure is provoked for real, behind an HTTP request. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Engine {
  private static final Map<Kind, String> CODES =
      Map.of(
          Kind.UNIQUE,
          "duplicate",
          Kind.NOT_NULL,
          "missing-value",
          Kind.FOREIGN_KEY,
          "broken-reference",
          Kind.CHECK,
          "rejected-data",
          Kind.INVALID_VALUE,
          "invalid-data",
          Kind.UNAVAILABLE,
          "storage-unavailable",
          Kind.CONTENTION,
          "storage-contention",
          Kind.TIMEOUT,
          "storage-timeout");

  private static final List<String> SCHEMA =
      List.of(
          "create table owner (id int primary key)",
          "create table barrel (id int primary key, code varchar(8) not null, litres int, owner int, constraint barrel_code unique (code),"
              + " constraint barrel_litres check (litres >= 0), constraint barrel_owner foreign key (owner) references owner (id))",
          "insert into owner values (1)",
          "insert into barrel values (1, 'secret', 10, 1), (2, 'other', 10, 1)");

  @RegisterExtension final LogRecords log = new LogRecords();

  private InProcess app;
  private volatile DatabaseFailure seen;
  String url;

  /** Starts the database and gives its URL. */
  abstract String start() throws Exception;

  /** Makes a connection give up soon on a lock. */
  abstract String impatient();

  /** Work on a connection of its own. */
  interface Work {
    void on(Connection connection) throws Exception;
  }

  @BeforeAll
  void open() throws Exception {
    url = start();
    try (Connection connection = DriverManager.getConnection(url)) {
      run(connection, SCHEMA.toArray(String[]::new));
    }
    // Debug is on, to show that it reveals nothing but a 500.
    app =
        new InProcess(
            Catchment.builder()
                .property("catchment.debug", true)
                .filter(
                    DatabaseFailure.class,
                    source -> {
                      seen = source.exception();
                      throw new RethrowException();
                    })
                .build());
  }

  @AfterAll
  void close() throws Exception {
    app.close();
  }

  static void run(Connection connection, String... statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  DatabaseFailure expect(int status, Kind kind, String... statements) {
    return expect(status, kind, connection -> run(connection, statements));
  }

  DatabaseFailure expect(int status, Kind kind, Work work) {
    return expectOf(
        status,
        kind,
        () -> {
          try (Connection connection = DriverManager.getConnection(url)) {
            work.on(connection);
            return "Nothing failed";
          }
        });
  }

  DatabaseFailure expectOf(int status, Kind kind, Callable<?> work) {
    Answer answer = app.running(work).get();
    assertThat(answer.status()).as("%s %s", answer.body(), log.with("errorId")).isEqualTo(status);
    assertThat(seen.kind()).as("%s", log.with("errorId")).isEqualTo(kind);
    if (status != 500) {
      assertThat(answer.isProblem(status).json())
          .containsOnlyKeys("type", "title", "status", "detail", "instance", "code", "errorId");
      assertThat(answer.json().getString("code"))
          .isIn(CODES.get(kind), status == 503 ? "outcome-unknown" : "");
      assertThat(answer.body()).doesNotContainIgnoringCase("barrel");
    }
    assertThat(log.with(answer.errorId()))
        .last()
        .asString()
        .startsWith(status < 500 ? "INFO" : "SEVERE")
        .contains(", state ", ", code ")
        .doesNotContain("secret");
    return seen;
  }

  /** SQLite names only its checks. */
  boolean namesEveryConstraint() {
    return true;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      409 | UNIQUE      | barrel_code   | insert into barrel (id, code) values (3, 'secret')
      409 | UNIQUE      |               | insert into barrel (id, code) values (1, 'new')
      400 | NOT_NULL    |               | insert into barrel (id, code) values (3, null)
      400 | NOT_NULL    |               | insert into barrel (id) values (3)
      400 | FOREIGN_KEY | barrel_owner  | update barrel set owner = 9
      400 | FOREIGN_KEY | barrel_owner  | delete from owner
      400 | CHECK       | barrel_litres | update barrel set litres = -1
      500 | UNEXPECTED  |               | selec 1
      500 | UNEXPECTED  |               | select * from barel
      500 | UNEXPECTED  |               | select liters from barrel
      500 | UNEXPECTED  |               | select id from barrel, owner
      500 | UNEXPECTED  |               | insert into owner values (2, 2)
      """)
  void aStatementFails(int status, Kind kind, String constraint, String sql) {
    DatabaseFailure failure = expect(status, kind, sql);
    if (constraint != null) {
      assertThat(failure.constraint())
          .isEqualTo(
              Optional.of(constraint).filter(name -> namesEveryConstraint() || kind == Kind.CHECK));
    }
  }

  @Test
  void aDuplicateInABatch() {
    expect(
        409,
        Kind.UNIQUE,
        connection -> {
          connection.setAutoCommit(false);
          try (PreparedStatement insert =
              connection.prepareStatement("insert into barrel (id, code) values (?, 'twice')")) {
            for (int id : List.of(3, 4)) {
              insert.setInt(1, id);
              insert.addBatch();
            }
            insert.executeBatch();
          }
        });
  }

  @Test
  void useAfterCloseIsABug() {
    expect(
        500,
        Kind.UNEXPECTED,
        connection -> {
          connection.close();
          run(connection, "select 1");
        });
  }

  @Test
  void aLockThatIsNotGranted() throws SQLException {
    try (Connection holder = DriverManager.getConnection(url)) {
      holder.setAutoCommit(false);
      run(holder, "update barrel set litres = 1");
      expect(503, Kind.CONTENTION, impatient(), "update barrel set litres = 2");
      holder.rollback();
    }
  }

  @Test
  void anExhaustedHikariPool() throws SQLException {
    try (HikariDataSource pool = pool(url);
        Connection only = pool.getConnection()) {
      run(only, "select 1");
      expectOf(503, Kind.UNAVAILABLE, pool::getConnection);
    }
  }

  static HikariDataSource pool(String url) {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(1);
    pool.setConnectionTimeout(1000);
    pool.setInitializationFailTimeout(-1);
    return pool;
  }
}
