package dev.catchment.it;

import static dev.catchment.servers.Capability.ENTERPRISE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.catchment.apps.common.Api;
import dev.catchment.apps.database.Customer;
import dev.catchment.servers.Needs;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import dev.catchment.support.MariaDb;
import dev.catchment.support.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The other engines behind the server's pool, JTA and persistence provider. */
@Needs(ENTERPRISE)
class EnginesIT extends OnServer {
  private static MariaDb mariaDb;
  private static WebArchive war;

  @Deployment(testable = false)
  static WebArchive deployment() throws Exception {
    mariaDb = Program.MARIADB.isInstalled() ? new MariaDb() : null;
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "sqlite");
    String sources =
        DataSources.onMariaDb("mariadb", mariaDb, "mariadb")
            + DataSources.onMariaDb("mysql", mariaDb, "mysql")
            + DataSources.onH2("h2")
            + DataSources.source(
                "sqlite",
                "org.sqlite.SQLiteDataSource",
                "jdbc:sqlite:" + folder.resolve("shop.db"));
    war =
        Apps.bundle(
            Apps.named("engines")
                .addClasses(Api.class, Customer.class)
                .setWebXML(DataSources.webXml(sources)),
            org.mariadb.jdbc.Driver.class,
            com.mysql.cj.jdbc.Driver.class,
            org.h2.Driver.class,
            org.sqlite.JDBC.class);
    return war;
  }

  /** Left deployed, WildFly's periodic recovery would log the lost database during another test. */
  @AfterAll
  static void stopDatabase() throws Exception {
    ServerContainer.server().undeploy(war);
    if (mariaDb != null) {
      mariaDb.close();
    }
  }

  private String engine;

  private Call api(String path) {
    return call("/engines/api/" + engine + "/" + path);
  }

  private void fill(String chosen) {
    assumeTrue(mariaDb != null || !chosen.matches("mariadb|mysql"), Program.MARIADB.advice());
    engine = chosen;
    for (String sql :
        List.of(
            "create table if not exists Customer (id bigint primary key, nickname varchar(9), version int, email varchar(20) not null,"
                + " constraint customer_email unique (email), constraint customer_known check (email <> 'secret'))",
            "delete from Customer",
            "insert into Customer values (1, null, 5, 'secret@shop')")) {
      api("setup").header("Content-Type", "text/plain").send("POST", sql).is(204, "");
    }
  }

  private void expect(String path, String json, int status, String logged) {
    ServerLog.Entry record = log.recordOf(api(path).post(json).isProblem(status));
    assertThat(record.level()).isEqualTo("INFO");
    assertThat(record.text())
        .contains(logged, "at dev.catchment.apps.engines.Stores.")
        .doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mariadb", "mysql", "h2", "sqlite"})
  void rejectedDataHasItsStatusAndStaysOutOfTheLog(String chosen) {
    fill(chosen);
    for (String way : List.of("commit", "flush")) {
      expect(way, "{'id':2,'email':'secret@shop'}", 409, "database unique");
      expect(way, "{'id':1,'email':'secret2'}", 409, "database unique");
      expect(way, "{'id':2}", 400, "database not-null");
      expect(way, "{'id':2,'email':'secret'}", 400, "constraint customer_known");
      if (!engine.equals("sqlite")) { // which takes text of any length
        expect(
            way, "{'id':2,'email':'secret-and-far-too-long@shop'}", 400, "database invalid-value");
      }
    }
    log.hasOnlyWhereTheManualSays("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mariadb", "mysql", "h2", "sqlite"})
  void persistenceFailuresHaveTheirStatus(String chosen) {
    fill(chosen);
    expect("merge", "{'id':1,'email':'secret2','version':1}", 409, "database optimistic-lock");
    assertThat(
            api("merge")
                .post("{'id':1,'email':'a','nickname':'secret','version':5}")
                .isProblem(400)
                .errors())
        .containsExactly("#/nickname size must be between 0 and 3");
    api("1").get().is(200, "secret@shop");
    api("404").get().isProblem(404);
    Answer bug = api("sql").header("Content-Type", "text/plain").send("POST", "delete from custom");
    assertThat(log.recordOf(bug.isUnexpected()).level()).isEqualTo("ERROR");
  }
}
