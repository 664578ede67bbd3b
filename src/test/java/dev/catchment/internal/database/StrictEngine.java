package dev.catchment.internal.database;

import com.zaxxer.hikari.HikariDataSource;
import dev.catchment.DatabaseFailure.Kind;
import dev.catchment.servers.Ports;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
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
}
