package dev.catchment.it;

import static dev.catchment.servers.Capability.ENTERPRISE;
import static dev.catchment.servers.Capability.GRIZZLY;
import static dev.catchment.servers.Capability.HIBERNATE;
import static dev.catchment.servers.Capability.UNDERTOW;
import static dev.catchment.servers.Capability.WAS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.catchment.apps.common.Api;
import dev.catchment.servers.Needs;
import dev.catchment.servers.Wars;
import dev.catchment.support.Answer;
import dev.catchment.support.Call;
import dev.catchment.support.Eventually;
import dev.catchment.support.NeedsProgram;
import dev.catchment.support.Postgres;
import dev.catchment.support.Program;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PostgreSQL behind the server's own pool, JTA and persistence provider. */
@Needs(ENTERPRISE)
@NeedsProgram(Program.POSTGRESQL)
class DatabaseIT extends OnServer {
  @Deployment(testable = false)
  static WebArchive deployment() throws Exception {
    postgres = new Postgres();
    try (Connection connection = DriverManager.getConnection(postgres.url());
        Statement statement = connection.createStatement()) {
      statement.execute(
          """
          create table customer (id bigint primary key, nickname text, version int,
            email varchar(20) not null constraint customer_email unique);
          create table visit (id serial primary key, customer_id bigint);
          insert into visit values (7, 404);
          create sequence tiny maxvalue 2;
          insert into customer values (1, null, 5, 'secret@shop');
          create table tally (count bigint);
          create table voucher (id bigint primary key,
            code text constraint voucher_code unique deferrable initially deferred,
            customer_id bigint constraint voucher_owner references customer deferrable initially deferred);
          insert into voucher values (1, 'secret', null);
          create function audit() returns trigger language plpgsql as $$ begin
            if new.code like 'crash%' then perform pg_terminate_backend(pg_backend_pid()), pg_sleep(5); end if;
            if new.code like 'refuse%' then raise 'The code % is refused', new.code; end if;
            return null; end $$;
          create constraint trigger audit after insert on voucher deferrable initially deferred
            for each row execute function audit()""");
    }
    WebArchive war =
        Apps.named("database")
            .addClass(Api.class)
            .addAsLibrary(Wars.jarOf(org.postgresql.Driver.class));
    for (String pool : List.of("shop-ds.xml", "glassfish-resources.xml")) {
      String template =
          Files.readString(java.nio.file.Path.of("src/test/webapps/database/WEB-INF", pool));
      war.delete("WEB-INF/" + pool);
      war.addAsWebInfResource(
          new StringAsset(template.replace("@PORT@", "" + postgres.port())), pool);
    }
    // A server that reads neither file gets the standard's.
    String source =
        """
    <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0"><data-source>
      <name>java:app/jdbc/shop</name><class-name>org.postgresql.ds.PGConnectionPoolDataSource</class-name>
      <url>%s</url><max-pool-size>4</max-pool-size>
      <property><name>connectionTimeout</name><value>1</value></property>
      <property><name>validationTimeout</name><value>1</value></property>
    </data-source></web-app>""";
    return has(UNDERTOW) || has(GRIZZLY)
        ? war
        : war.setWebXML(new StringAsset(source.formatted(postgres.url())));
  }

  private static Postgres postgres;

  @AfterAll
  static void stopDatabase() {
    postgres.close();
  }

  private static Call api(String path) {
    return call("/database/api/" + path);
  }

  private static Answer query(String language, String text) {
    return api(language + "?q=" + URLEncoder.encode(text, UTF_8)).get();
  }

  @ParameterizedTest
  @ValueSource(strings = {"commit", "flush", "ejb"})
  void aDuplicateIsA409AndOneLineInTheLog(String way) {
    Answer answer =
        api(way)
            .post("{'id':2,'email':'secret@shop'}")
            .isProblem(
                409,
                "'detail':'A record with the same value already exists.','code':'duplicate',"
                    + "'errors':[{'detail':'is already taken','code':'duplicate','pointer':'#/email'}]");
    ServerLog.Entry entry = log.about(answer);
    assertThat(entry.level()).isEqualTo("INFO");
    assertThat(entry.hasTrace()).isFalse();
    assertThat(entry.text())
        .contains(
            "database unique, state 23505, code 0, constraint customer_email, at dev.catchment.apps.database.Customer")
        .doesNotContain("secret");
    log.hasOnlyWhereTheManualSays("secret");
    if (!way.equals("commit")) { // there the container commits, after the last line of the resource
      assertThat(entry.text()).containsPattern("Customers\\.java:\\d+");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"annotated", "ejb", "manual"})
  void aRefusalOfTheCommitItselfHasItsStatusAndOneRecord(String way) {
    Answer duplicate = api("vouchers/" + way).post("{'id':2,'code':'secret'}");
    assertThat(duplicate.isProblem(409).code()).isEqualTo("duplicate");
    if (!has(WAS)) { // Liberty keeps only the state and the text of the driver's exception
      assertThat(duplicate.onlyError()).isEqualTo("#/code duplicate is already taken");
    }
    assertThat(duplicate.json().getString("help")).isEqualTo("/vouchers/lost");
    assertThat(log.entries())
        .filteredOn(ServerLog.Entry::isCatchments)
        .singleElement()
        .extracting(ServerLog.Entry::text, STRING)
        .contains(duplicate.errorId(), "state 23505", "constraint voucher_code");
    String url = URLEncoder.encode(postgres.url(), UTF_8);
    assertThat(api("vouchers/" + way + "/skewed?url=" + url).post("").isProblem(503).code())
        .isEqualTo("storage-contention");
    assertThat(api("vouchers/" + way).post("{'id':2,'code':'refuse secret'}").isProblem(400).code())
        .isEqualTo("rejected-data");
    assertThat(api("vouchers/" + way).post("{'id':2,'code':'crash'}").isProblem(503).code())
        .isEqualTo("outcome-unknown");
    assertThat(log.entries()).filteredOn(ServerLog.Entry::isCatchments).hasSize(4);
    log.hasOnlyWhereTheManualSays("secret");
  }

  /** {@link PrivacyIT} does the same for the values that are rejected before they get this far. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void aMarkerThatTheDatabaseRejectsIsInNoRecord(long seed) {
    Random random = new Random(seed);
    String marker = "x".repeat(random.nextInt(400)) + "MARKER" + random.nextInt(1000);
    api("vouchers/annotated").post("{'id':1" + seed + ",'code':'" + marker + "'}").is(204, "");
    List<Answer> answers = new ArrayList<>();
    for (String way : List.of("annotated", "ejb", "manual", "quoting")) {
      for (String code : List.of(marker, "refuse " + marker)) {
        answers.add(api("vouchers/" + way).post("{'id':2,'code':'" + code + "'}"));
      }
    }
    answers.add(api("vouchers/mistyped?id=" + marker).get());
    for (Answer answer : answers) {
      assertThat(answer.body() + log.recordOf(answer).text()).doesNotContain("MARKER", "xxx");
    }
    log.hasOnlyWhereTheManualSays("MARKER");
  }

  /** Some versions of a provider quote the id, in an exception of a general class. */
  @Test
  void theProvidersMessageIsWithheldWhateverItsClass() {
    assertThat(log.recordOf(api("vouchers/mistyped?id=secret").get().isUnexpected()).text())
        .contains("IllegalArgumentException: [withheld]");
  }

  @Test
  void aBodyThatRefersToAMissingRowIsA400AlthoughTheRowOfThePathExists() {
    for (long missing : List.of(999_999L, 7L)) {
      query("sql", "insert into voucher values (7, 'seven', null) on conflict (id) do nothing");
      Answer answer = put("vouchers/7", "{'code':'seven','customer':{'id':" + missing + "}}");
      // EclipseLink inserts the missing row, which then lacks its email.
      assertThat(answer.isProblem(400).code())
          .isEqualTo(has(HIBERNATE) ? "broken-reference" : "missing-value");
    }
    assertThat(put("vouchers/1/owner", "{'id':999999}").isProblem(400).code())
        .isEqualTo("broken-reference");
  }

  private static Answer put(String path, String json) {
    return api(path)
        .header("Content-Type", "application/json")
        .send("PUT", json.replace('\'', '"'));
  }

  @Test
  void theIdInThePathStaysInTheRecordWhereItWasNotRejected() {
    Answer stale = put("vouchers/customers/1", "{'email':'new','version':1}").isProblem(409);
    Answer invalid =
        put("vouchers/customers/1", "{'nickname':'secret','version':5}").isProblem(400);
    for (Answer answer : List.of(stale, invalid)) {
      assertThat(log.recordOf(answer).text()).contains("PUT /database/api/vouchers/customers/1 ");
    }
    assertThat(log.recordOf(api("reference/404").get()).text()).contains("/reference/404 ");
  }

  @Test
  void theApplicationsWrapperMakesAMissingRowABugButNotADuplicate() {
    assertThat(log.recordOf(api("seed").get().isUnexpected()).text())
        .contains("Seed data is missing");
    assertThat(
            log.recordOf(api("wrapped").post("{'id':2,'email':'secret@shop'}").isProblem(409))
                .text())
        .contains("Import failed")
        .doesNotContain("secret");
  }

  @Test
  void aDanglingReferenceIsABugAndAnIdFromThePathIsNot() {
    assertThat(log.recordOf(api("visits").get().isUnexpected()).level()).isEqualTo("ERROR");
    api("reference/404").get().isProblem(404);
  }

  /** EclipseLink does not refuse a detached entity: it gives it a new id. */
  @Test
  void aDetachedEntityIsABug() {
    assertThat(api("visits").post("{'id':7}").status()).isEqualTo(has(HIBERNATE) ? 500 : 204);
  }

  /**
   * To a late persist, WildFly says only that there is no transaction, as it does for a bug.
   * Liberty never says why it rolled back.
   */
  @Test
  void workInATransactionThatHasTimedOutIsA503WhereTheServerTellsOfIt() {
    api("late/query").get().isProblem(has(WAS) ? 500 : 503);
    api("late/persist").get().isProblem(has(GRIZZLY) ? 503 : 500);
  }

  @Test
  void aMergedCopyOfTheBodyIsStillTheClients() {
    assertThat(
            api("merge")
                .post("{'id':1,'email':'a','nickname':'secret','version':5}")
                .isProblem(400)
                .errors())
        .containsExactly("#/nickname size must be between 0 and 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      500 | 2200H | select nextval('tiny') from generate_series(1, 3)
      503 | 25006 | set transaction read only; delete from customer where email = 'secret'
      503 | 08007 | do $$ begin raise 'secret' using errcode = '08007'; end $$
      503 | 40003 | do $$ begin raise 'secret' using errcode = '40003'; end $$
      400 | 22P02 | select 'secret'::int
      500 | 42601 | select to_tsquery('a secret')
      """)
  void aStateSaysWhoseFaultItIsAndTheMessageStaysOutOfTheLog(int status, String state, String sql) {
    Answer answer = query("sql", sql).isProblem(status);
    assertThat(log.recordOf(answer).text())
        .contains("state " + state, "Customers.java:")
        .doesNotContain("secret");
    assertThat(answer.body().contains("It is not known whether the change was stored"))
        .isEqualTo(state.equals("08007") || state.equals("40003"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"commit", "flush", "ejb"})
  void badDataIsA400(String way) {
    api(way)
        .post("{'id':2}")
        .isProblem(
            400,
            "'detail':'A required value is missing.','code':'missing-value',"
                + "'errors':[{'detail':'is required','code':'missing-value','pointer':'#/email'}]");
    api(way)
        .post("{'id':2,'email':'secret-and-far-too-long@shop'}")
        .isProblem(
            400,
            "'detail':'A value is too long, out of range or in the wrong format.','code':'invalid-data'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"commit", "flush", "ejb"})
  void aFilterGetsTheFailureHoweverDeepItWasWrapped(String way) {
    api(way)
        .header("X-Friendly", "1")
        .post("{'id':2,'email':'secret@shop'}")
        .isProblem(409, "'detail':'This email is taken'");
    api(way).header("X-State", "1").post("{'id':2}").is(418, "23502");
  }

  @Test
  void anAbortWithADatabaseCauseKeepsItsStatus() {
    api("abort")
        .header("X-Friendly", "1")
        .post("{'id':2,'email':'secret@shop'}")
        .isProblem(422, "'detail':'Mine'");
  }

  @Test
  void anAbortRollsAnEjbsTransactionBack() {
    api("undone").post("{'id':3,'email':'undone'}").isProblem(403);
    query("jpql", "select count(c) from Customer c where c.id = 3").is(200, "0");
  }

  @Test
  void aFailedCommitNeverGetsAnotherRequestsResponse() {
    api("not-found").get().isProblem(404);
    api("commit").post("{'id':2,'email':'secret@shop'}").isProblem(409);
  }

  @Test
  void persistenceFailuresHaveTheirStatus() {
    api("merge")
        .post("{'id':1,'email':'new','version':1}")
        .isProblem(
            409,
            "'detail':'The record has changed since it was read. Load it again and retry.','code':'stale-update'");
    query("jpql", "select c from Customer c where c.id = 404")
        .isProblem(404, "'detail':'The record does not exist.','code':'record-not-found'");
    assertThat(log.about(query("jpql", "select secret").isUnexpected()).hasTrace()).isTrue();
    assertThat(log.about(query("sql", "select * from secret").isUnexpected()).text())
        .contains("state 42P01", "relation \"secret\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"commit", "flush", "ejb"})
  void anEntityRejectedAtPersistIsTheClientsFaultOnlyIfItIsTheBody(String way) {
    assertThat(api(way).post("{'id':2,'email':'a','nickname':'secret'}").isProblem(400).errors())
        .containsExactly("#/nickname size must be between 0 and 3");
    api("made-here").post("").isUnexpected();
  }

  @Test
  void anExhaustedPoolIsA503AndAnError() {
    assertThat(
            log.about(
                    api("exhaust")
                        .get()
                        .isProblem(
                            503,
                            "'detail':'The service is unavailable for now. Try again later.','code':'storage-unavailable'"))
                .level())
        .isEqualTo("ERROR");
  }

  @Test
  void anOutageUnderTrafficIs503UntilTheDatabaseIsBack() throws Exception {
    Set<Integer> statuses = ConcurrentHashMap.newKeySet();
    Supplier<Integer> request =
        () -> {
          int status = query("sql", "select pg_sleep(0.05)").status();
          statuses.add(status);
          return status;
        };
    assertThat(request.get()).isEqualTo(200);
    Future<?> traffic =
        ForkJoinPool.commonPool()
            .submit(() -> Eventually.get("the outage", request, status -> status != 200));
    postgres.stop();
    try {
      traffic.get();
      for (int i = 0; i < 3; i++) {
        assertThat(request.get()).isEqualTo(503);
      }
      api("commit").post("{'id':2,'email':'down'}").isProblem(503);
    } finally {
      postgres.start();
    }
    Eventually.get("the recovery", request, status -> status == 200);
    assertThat(statuses).containsOnly(200, 503);
    query("jpql", "select count(c) from Customer c").is(200, "1");
  }
}
