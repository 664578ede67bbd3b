package dev.catchment.internal.database;

class H2Test extends StrictEngine {
  @Override
  String start() {
    return "jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1";
  }

  @Override
  String impatient() {
    return "set lock_timeout 100";
  }

  @Override
  String slow() {
    return "select sum(rand()) from system_range(1, 9999999999)";
  }

  @Override
  String at(int port) {
    return "jdbc:h2:tcp://127.0.0.1:" + port + "/shop";
  }
}
