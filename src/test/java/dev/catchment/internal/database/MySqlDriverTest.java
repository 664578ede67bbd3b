package dev.catchment.internal.database;

/** MariaDB through MySQL's driver, which reports other states. */
class MySqlDriverTest extends MariaDbTest {
  @Override
  String driver() {
    return "mysql";
  }
}
