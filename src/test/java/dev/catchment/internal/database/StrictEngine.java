package dev.catchment.internal.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.zaxxer.hikari.HikariDataSource;
import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.servers.Ports;
import dev.catchment.support.Direct;
import dev.catchment.support.FakeRequest;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is added for the engines that check types and lock rows, which is all but SQLite. */
abstract class StrictEngine extends Engine {
  /** A query that runs for several seconds. */
  abstract String slow();

  /** The URL of a database on a port of 127.0.0.1. */
  abstract String at(int port);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "update barrel set code = 'secret and far too long' where id = 1",
        "update barrel set litres = 99999999999",
        "update barrel set litres = 'secret'",
        "update barrel set litres = 1 / (litres - 10)",
        "insert into day_off values ('2026-13-45')"
      })
  void aBadValue(String sql) {
    expect(400, Kind.INVALID_VALUE, "create table if not exists day_off (due date)", sql);
  }

  @Test
  void anUnboundParameterIsABug() {
    expect(
        500,
        Kind.UNEXPECTED,
        connection -> connection.prepareStatement("select * from barrel where id = ?").execute());
  }

  @Test
  void aStatementTimeout() {
    expect(
        503,
        Kind.TIMEOUT,
        connection -> {
          try (Statement statement = connection.createStatement()) {
            statement.setQueryTimeout(1);
            statement.execute(slow());
          }
        });
  }

  @Test
  void aDeadlock() {
    CyclicBarrier bothHoldOne = new CyclicBarrier(2);
    IntFunction<Callable<Void>> startingAt =
        id ->
            () -> {
              try (Connection connection = DriverManager.getConnection(url)) {
                connection.setAutoCommit(false);
                run(connection, "update barrel set litres = 1 where id = " + id);
                bothHoldOne.await(20, TimeUnit.SECONDS);
                run(connection, "update barrel set litres = 1 where id = " + (3 - id));
                connection.rollback();
                return null;
              }
            };
    expectOf(
        503,
        Kind.CONTENTION,
        () -> {
          ExecutorService two = Executors.newFixedThreadPool(2);
          try {
            for (Future<Void> side :
                two.invokeAll(List.of(startingAt.apply(1), startingAt.apply(2)))) {
              side.get();
            }
            return "Nothing failed";
          } finally {
            two.shutdown();
          }
        });
  }

  @Test
  void aRefusedConnectionAlsoThroughHikari() throws IOException {
    String nowhere = at(Ports.reserve());
    expectOf(503, Kind.UNAVAILABLE, () -> DriverManager.getConnection(nowhere));
    try (HikariDataSource pool = pool(nowhere)) {
      expectOf(503, Kind.UNAVAILABLE, pool::getConnection);
    }
  }

  static List<String> pointers(Direct core, SQLException failure, Object body) {
    FakeRequest request = new FakeRequest().with("Content-Type", "application/json");
    request.body = body;
    return core.decide(failure, request).failure().problem().errors().stream()
        .map(entry -> entry.pointer().orElseThrow())
        .toList();
  }

  /** Inserts the row twice. */
  static SQLException duplicateOf(Connection connection, String insert, String... values)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(insert)) {
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      statement.execute();
      return assertThrows(SQLException.class, statement::execute);
    }
  }

  /** The pieces are those that the engines' messages are made of. */
  @Test
  void anyDuplicateTextIsFoundInTheBodyAndNoOtherIs() throws SQLException {
    List<String> pieces =
        List.of(
            "a",
            "'",
            "\"",
            "\\",
            "\\00e4",
            "ä",
            "€",
            "\n",
            ", ",
            "-",
            ")=(",
            " )",
            " */",
            "' for key 'x",
            "$1",
            "U&'",
            "...",
            "x".repeat(30));
    Random random = new Random(1);
    Direct core = Direct.with();
    try (Connection connection = DriverManager.getConnection(url)) {
      run(connection, "create table login (user_name varchar(200) unique)");
      for (int i = 0; i < 150; i++) {
        String name =
            i
                + random
                    .ints(random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
        SQLException failure = duplicateOf(connection, "insert into login values (?)", name + ".");
        assertThat(pointers(core, failure, Map.of("userName", name + ".", "note", name + ".")))
            .as(failure.getMessage())
            .containsExactly("#/userName");
        assertThat(pointers(core, failure, Map.of("userName", "other", "note", name + ".")))
            .isEmpty();
      }
    }
  }

  @Test
  void aSettingKeepsADuplicateFromNamingItsMember() throws SQLException {
    try (Connection connection = DriverManager.getConnection(url)) {
      run(connection, "create table account (email varchar(9) unique)");
      SQLException failure = duplicateOf(connection, "insert into account values (?)", "a@b");
      Map<String, String> body = Map.of("email", "a@b");
      assertThat(pointers(Direct.with(), failure, body)).containsExactly("#/email");
      String asInManual = "catchment.point-at-duplicates=false";
      assertThat(pointers(Direct.with(asInManual.replace("catchment.", "")), failure, body))
          .isEmpty();
      assertThat(pointers(Direct.with("database.unique=503"), failure, body)).isEmpty();
    }
  }

  @Test
  void aTimeAndANumberAreFoundAsTheDatabaseWritesThem() throws SQLException {
    try (Connection connection = DriverManager.getConnection(url)) {
      run(
          connection,
          "create table slot (starts time(6) unique, price decimal(9, 2) unique, id int primary key)",
          "insert into slot values ('18:30:00', 19.9, 1)");
      Map<String, Object> body = Map.of("starts", LocalTime.of(18, 30), "price", 19.9, "id", 1);
      Map.of("#/starts", "'18:30:00', 1, 2", "#/price", "null, 19.9, 2", "#/id", "null, 1, 1")
          .forEach(
              (pointer, row) -> {
                SQLException failure =
                    assertThrows(
                        SQLException.class,
                        () -> run(connection, "insert into slot values (" + row + ")"));
                assertThat(pointers(Direct.with(), failure, body))
                    .as(failure.getMessage())
                    .containsExactly(pointer);
              });
    }
  }

  @Test
  void anIdThatAJoinTableRefusesIsFoundInItsList() throws SQLException {
    try (Connection connection = DriverManager.getConnection(url)) {
      run(
          connection,
          "create table barrel_owners (owners_id int, foreign key (owners_id) references owner (id))");
      SQLException failure =
          assertThrows(
              SQLException.class, () -> run(connection, "insert into barrel_owners values (404)"));
      assertThat(pointers(Direct.with(), failure, Map.of("ownerIds", List.of(404))))
          .containsExactly("#/ownerIds/0");
      assertThat(pointers(Direct.with(), failure, Map.of("owners", List.of(Map.of("id", 404)))))
          .containsExactly("#/owners/0/id");
    }
  }
}
